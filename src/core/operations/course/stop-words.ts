/** English articles, pronouns, auxiliaries, conjunctions and prepositions, and what an apostrophe splits off. */
export const STOP_WORDS: readonly string[] = `
  a an the this that these those each every some any all both few more most other such no own same
  i me my myself we us our ours ourselves you your yours yourself yourselves he him his himself
  she her hers herself it its itself they them their theirs themselves who whom whose what which
  am is are was were be been being have has had having do does did doing
  can could shall should will would may might must
  and but or nor so if because as while until than then when where why how
  of at by for with about against between into through during before after above below
  to from up down in out on off over under
  again also here there just not now once only too very
  d ll m re s t ve aren couldn didn doesn don hadn hasn haven isn shouldn wasn weren wouldn`
  .trim()
  .split(/\s+/);
