import { DEFAULTS, type Language, listed } from '../language';

export const chinese: Language = {
  ...DEFAULTS,
  pack: 'zh',
  hasPrepositions: false,
  functionWords: listed(`的 之 了 着 著 和 与 與 及 以及 或 或者 或是 并 並 而 且 但 但是 在 于 於 从 從 向 对 對 把
    被 将 將 为 為 以 由 是 就 都 也 又 还 還 则 則 所 等 其 该 該 此 这 這 那 这些 這些 这个
    這個 某 各 每 个 個 一个 一個 一 些 中 您 你 我 他 她 它 们 們 我们 我們 他们 他們 会 會 可
    可以 能 要 请 請 如果 若 时 時 来 來 已 有 吗 嗎 呢 至 到 亦 中的 方面 由於 由于 根據 根据 按照
    透過 通過 通过 包括 以便 以上 以下 其中 其他 有關 有关 對於 对于 關於 关于 因此 因為 因为 然後 然后
    之後 之后 以後 就是 就會 則會 將會 並且 并且 是否 作為 作为 此外 同時 同时 例如 仍 須 须 應 应 與其
    及其 或其 的話 时候 時候 一項 一種 一种 一次 若要 如需 如要 為了 为了 必須 必须 應該 应该 已經 已经
    也可以 只能 只要 即可 即使 雖然 虽然 所以 而且 以免 不是 具有 这样 這樣 那样 那樣`),
  prefixes: '可不非未無无第',
  postpositions: [...'內内中上下時时', '方面'],
  pointers: '前同各本該该',
  demonstratives: `所述 上述 前述 下述 这个 這個 这些 這些 那个 那個 那些
    年內 年内 期內 期内 今年 去年 明年 同年 近年 目前 現時 现时 當時 当时`.split(/\s+/),
  isCutByPack: true,
  nounsInflectFor: 'nothing',
  hasSyllableCharacters: true,
  hasCompoundTerms: true,
  dictionary: {
    file: 'zh.dict',
    readings: 'zh-readings.dict',
    credit: 'CC-CEDICT, by MDBG and its contributors, under CC BY-SA 4.0',
  },
  definitionCues: {
    before: '[稱称][為为作之]|[簡简統统下][稱称]|所[謂谓稱称]|叫[做作]',
    after: '是指|[係系]指|指的是|定[義义][為为]',
    copula: '是一[種种個个項项]',
  },
};
