import { withoutAccents } from '../../model/characters';
import type { Grammar } from '../grammar';
import { DEFAULTS, type Language, listed } from '../language';

/** British spellings, and the American ones that stand for both. */
const ENGLISH_SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/(?<=...)([iy])s(?=ation|e[dr]?$|ing$)/, '$1z'],
  [/(?<=...)our(?=$|al$|ed$|ing$|able$|ite$|hood$)/, 'or'],
  [/(?<=..[tb])re$/, 'er'],
  [/(?<=(?:def|off|lic)en)ce$/, 'se'],
  [/(?<=..log)ue$/, ''],
  [/(?<=gram)me$/, ''],
  [/dgement$/, 'dgment'],
  [/(?<=...el)l(?=ing$|ed$|er$)/, ''],
];

const grammar: Grammar = {
  isTagged: true,
  conjunctions: 'and',
  links: 'of for on in against to',
  beforeNoun: 'the a an this each any no its their your of in for with on by from against',
  afterNoun: 'is are was were of has have can may will shall must',
  beforeVerb: 'to can may will shall must should would could cannot not you we it they',
  afterVerb: 'the a an this these its their your it them whether',
  termForm: /(?:ion|ment|ity|[ae]nc[ey]|ism|ure|ship|[eo]ry|[oe]r|ogy|sis)s?$/,
  stop: `other same different various several many much more most less least few own certain following previous next
    above below former latter last first second third one two three four five six seven eight nine ten fourth fifth sixth twenty new old good
    better best largest longest highest lowest biggest smallest latest bad great possible necessary available appropriate relevant particular specific respective whole entire
    further additional given specified selected existing corresponding concerned said aforementioned following desired
    important similar able likely own so-called alleged proposed revised future etc eg ie cf ibid vs non-existent none something anything nothing everything
    someone anyone everyone others itself themselves yes please mr mrs ms dr sir http https www`,
  general: `ability absence access account achievement act action activity addition advance advantage advice age aim
    amount analysis annex answer appendix application approach area arrangement article aspect assistance attempt
    attention attitude author availability awareness back background base basis beginning behalf behaviour behavior
    benefit bit board body book bottom box call capacity care case category cause center centre century challenge chance
    change chapter characteristic check child choice circumstance city click combination comment commitment community
    comparison completion concept concern conclusion condition connection consequence consideration contact content
    context contrast contribution control copy core country couple course creation criterion culture date day deal
    decade decision definition degree demand description design detail development difference difficulty direction
    discussion distinction document doubt effect effectiveness effort element emphasis end establishment event example
    exchange existence experience explanation extent face fact factor failure family feature few field figure focus form
    front future goal ground group growth half hand head help history home hour house idea impact implementation
    importance improvement increase indication individual information initiative input instance intention interest
    introduction involvement issue item job kind knowledge lack letter level life light limit line link list location
    look lot majority man manner matter meaning means measure meeting member method middle million billion minimum
    maximum minute moment month name nature need note notion number object objective occasion one operation opinion
    opportunity option order outcome overview page paper paragraph part participation past pattern people percent cent
    performance period person perspective phase picture piece place plan point position possibility potential practice
    preparation presence present principle priority problem process progress project proposal purpose quality quarter
    question range rate reason recommendation reference regard region relation relationship report request requirement
    resource respect response rest result review role room round rule run scale scope section sense series session set
    shape side sign situation size solution sort source space stage start state status step story strategy structure
    study subject success suggestion summary support system table task team term test text thing time title today top
    topic total trend turn type understanding unit usage use user value variety version view way week woman word work
    world year yesterday january february march april may june july august september october november december monday
    tuesday wednesday thursday friday saturday sunday
    accordance adoption agenda appearance assessment assumption aid collaboration component consensus
    consultation cooperation co-operation coordination criticism debate dialogue dimension enhancement engagement
    environment evaluation expansion expectation expert expertise finding framework guidance guideline implication
    indicator insight interpretation leadership lesson management mechanism membership mode modality monitoring
    objection observation organisation organization participant partner perception prevention procedure programme
    promotion prospect protection provision publication reaction reality reduction remark representative research
    responsibility scheme significance staff statement survey technique tendency theme tool tradition training
    variation vision weakness
    broader comparative constructive crucial enormous excellent extensive formal fundamental global independent joint
    leading mutual numerous obvious outstanding permanent regional sound systematic thorough traditional ultimate
    urgent widespread
    active actual adequate annual basic big broad clear close common complete complex comprehensive concrete
    considerable correct current difficult direct due early easy effective efficient empty equal essential exact
    external false final free full general high huge individual initial internal international key large late left
    little local long low main major minor modern multiple national natural negative normal open optional ordinary
    original overall positive practical primary prior proper ready real recent regular related right separate serious
    short significant simple single small special standard strong subsequent substantial successful sufficient suitable
    true typical unique useful usual valid well wide`,
};

export const english: Language = {
  ...DEFAULTS,
  functionWords:
    listed(`a an the this that these those each every any some no all both either neither another such of in
    on at to for from by with without within into onto over under about between among through during
    before after above below against across upon per via as than and or but nor if unless whether
    because although though while when where which who whom whose what how why so then also not only
    very too just there here i me my we us our you your he him his she her it its they them their is
    are was were be been being am do does did has have had having can could may might must shall
    should will would cannot s t ll ve d don doesn isn`),
  nounsInflectFor: 'number',
  headNoun: 'last',
  respell: (word) =>
    ENGLISH_SPELLINGS.reduce((form, [british, american]) => form.replace(british, american), withoutAccents(word)),
  grammar,
};
