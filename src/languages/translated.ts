/** What a translation must have: the keys of the English texts. All texts are in ICU's MessageFormat. */
export type Translated<Texts> = Texts extends string
  ? string
  : { readonly [Key in keyof Texts]: Translated<Texts[Key]> };
