# What people write in glossaries. See docs/glossaries.md.
# Labels have commas between them. Case, accents and punctuation do not count.
format: 1

# A heading may join a language to a column: "French gender", "model (en)".
languages:
  en: en, eng, english, anglais, anglaise, ang
  fr: fr, fra, fre, french, francais, francaise
regions: us, gb, uk, ca, can, canada, canadian, fr, france, be, ch, au
# These stand for the languages where a header names none.
first: source, term, terme, source term, terme source, src, word, mot
second: target, cible, translation, traduction, target term, terme cible, tgt
other languages: german, deutsch, spanish, espanol, italian, italiano, portuguese, dutch, es, de

columns:
  lemma: term, terme, terms, termes, word, mot, lemma, source, target, cible, translation,
    traduction, text, texte
  part_of_speech: pos, part of speech, partofspeech, category, categorie, word class, class,
    categorie grammaticale, nature, type
  gender: gender, genre
  model: model, modele, like, inflects like
  head: head, tete
  tags: tags
  do_not_translate: dnt, do not translate, donottranslate, don t translate, ne pas traduire,
    keep, untranslatable, no translate, notranslate
  translate: translate, translatable, traduire

parts of speech:
  nouns: n, noun, nouns, common noun, noun phrase, np, nom, nom commun, substantif, subst, nc
  verbs: v, vb, verb, verbs, verbe, vt, vi, v tr, v intr, v pr, phrasal verb
  adjectives: adj, adjective, adjectives, adjectif, a
  adverbs: adv, adverb, adverbs, adverbe
  names: name, names, proper noun, propernoun, proper name, propn, pn, nom propre, n pr
  prepositions: prep, preposition
  conjunctions: conj, conjunction, conjonction
  interjections: intj, interj, interjection

# Each is the tag that it stands for.
genders:
  m: m, masc, masculine, masculin, nm, n m, le, un, nom masculin, masculine noun
  f: f, fem, feminine, feminin, nf, n f, la, une, nom feminin, feminine noun
  m f: mf, m f, nmf, n m f, m ou f, m or f, both, common
  m pl: mpl, m pl, nmpl, n m pl
  f pl: fpl, f pl, nfpl, n f pl

"yes": yes, y, x, 1, true, oui, o, vrai, dnt
"no": no, n, 0, false, non, faux

# The facts that change when one term is singular and the other plural: "data", "données".
number changes:
  - {singular: number=sg, plural: number=pl}
  - {singular: number=sg det=mass, plural: number=pl det=indef}
