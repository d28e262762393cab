# What translating documents needs to know of the two languages. See docs/documents.md.
format: 1

# For a gettext catalogue that states none.
plural forms:
  en: nplurals=2; plural=(n != 1);
  fr: nplurals=2; plural=(n > 1);
# The languages that say zero with the singular: "0 fichier".
singular zero: fr

# Grammatical words and marks have no node to carry markup across. One goes to the nearest word of
# the translation that is in its group. Words have blanks between them.
counterparts:
  - {en: the, fr: le la les l' au aux du des}
  - {en: a an some any, fr: un une des du de}
  - {en: not n't no, fr: pas}
  - {en: to at, fr: à au aux}
  - {en: of 's from, fr: de d' du des}
  - {en: by, fr: par}
  - {en: that than which who whom, fr: que qu' qui}
  - {en: be am is are was were been 'm 're,
     fr: être suis es est sommes êtes sont étais était étions étiez étaient été sera seront}
  - {en: have has had 've, fr: avoir ai as a avons avez ont avais avait avions aviez avaient}
  - {en: more most, fr: plus}
  - {en: less least, fr: moins}
  - {en: '" “', fr: '" «'}
  - {en: '" ”', fr: '" »'}

# A table's column of text is found by these headings when none is named, and a row that has one of
# them, or of the other headings, is a header.
text headings:
  en: en, english, anglais, en us, en gb, en ca
  fr: fr, french, francais, fr fr, fr ca
  any: source, text, texte, source text, texte source, sentence, phrase, message
other headings: id, key, cle, name, nom, title, titre, description, label, libelle, comment,
  commentaire, context, contexte, target, cible, translation, traduction, sku, price, prix, date
