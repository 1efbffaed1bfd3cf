import type { Grammar } from './grammar';
import { DEFAULTS, type Language, listed } from './language';
import { isKoreanEnding } from './scripts/hangul';

/** Nouns that begin like a form of the verb "do", or look like the copula. */
const LOOKS_LIKE_ENDING = /^(?:하[위단나드이]|일$)/;

const grammar: Grammar = {
  script: /\p{sc=Hangul}/u,
  afterNoun: '은 는 이 가 을 를 의 에 와 과 로 으로 에서 에는 입니다',
  afterVerb: '합니다 하는 하여 할 한 하고 하면 됩니다 된 되는 하십시오 하려면 수',
  verbForm: /(?:니다|십시오|세요|[으려르이]면|지만|거나|도록|[어아여]서|므로|으며|[있없않같]\S*|[^단]게|[르리우꾸]고)$/,
  stop: `다른 같은 여러 새 새로운 모두 해당 현재 이전 이러한 이런 그런 어떤 특정 아래 위 위의 따라 통해 대해서 위하여 또한 다시 더 가장
    먼저 바로 함께 직접 항상 즉 예를 들어 후 전 중 내 안 두 세 한 첫 번째 개 하나 원하는 원하 있 없 않 여기 뒤 앞 사이 동안 때문 만들 열려`,
  general: `년 월 일 시간 기간 문제 상황 상태 방법 방식 부분 내용 결과 이유 목적 예 예제 의미 관계 정도 이름 위치 종류 유형 정보
    사람 사용 이용 설명 선택 지정 입력 표시 추가 변경 설정 적용 포함 시작 가능 필요 자세한 클릭 작업 오른쪽 왼쪽 위쪽 아래쪽 자동`,
};

export const korean: Language = {
  ...DEFAULTS,
  functionWords: listed(
    `및 또는 그리고 그러나 이 그 저 수 것 등 때 경우 대한 대해 위해 위한 있는 있습니다 없습니다 모든 각`,
  ),
  isGrammatical: (word) => isKoreanEnding(word) && !LOOKS_LIKE_ENDING.test(word),
  nounsInflectFor: 'nothing',
  hasSyllableCharacters: true,
  grammar,
};
