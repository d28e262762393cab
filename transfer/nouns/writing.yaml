# English and French nouns: writing.
format: 1

nouns:
  ad, commercial:
    - {fr: publicité, cost: {fr-en: 2}}
    - {fr: annonce, cost: {fr-en: 2}}
    - {fr: pub, cost: {fr-en: 1}}
  advertisement: [publicité, {fr: annonce, cost: {fr-en: 1}}, pub]
  advertising: {fr: publicité, cost: {fr-en: 1}}
  Bible: Bible
  blackboard: [tableau noir, {fr: tableau, cost: {fr-en: 1}}]
  brochure: brochure
  chalk: craie
  composition: [composition, {fr: rédaction, cost: {fr-en: 1}}]
  content: contenu
  diary: [journal intime, {fr: journal, cost: {fr-en: 1}}, agenda]
  draft: brouillon
  edition: édition
  eraser: gomme
  essay: essai, rédaction, dissertation
  fairy tale: conte de fées
  handwriting, writing: écriture
  ink: encre
  label, tag: étiquette
  literature: littérature
  manuscript: manuscrit
  masterpiece: chef-d'œuvre
  notice: [{fr: avis, cost: {fr-en: 1}}, préavis]
  original: original
  paperwork: paperasse
  phone book: annuaire
  poetry: poésie
  press: presse
  reading: lecture
  sheet: [drap, {fr: feuille, cost: {fr-en: 1}}]
  signature: signature
  summary: résumé
  tale: [conte, {fr: récit, cost: {fr-en: 1}}]
  telegram: télégramme
  textbook, manual: manuel
  theme: thème
  thesis: thèse
  typewriter: machine à écrire
