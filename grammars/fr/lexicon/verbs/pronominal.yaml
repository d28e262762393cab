# French verbs: French pronominal verbs and their English.
format: 1

verbs:
  (s')abattre: intr pp:sur reflexive
  (s')abîmer: intr reflexive
  (s')accroître: intr reflexive
  (s')acheminer: intr reflexive
  (s')additionner: intr reflexive
  (s')adosser: intr reflexive
  (s')affaler: intr reflexive
  (s')agrandir: intr reflexive
  (s')apaiser: intr reflexive
  (s')approvisionner: intr pp:en reflexive
  (s')associer: intr pp:avec reflexive
  (s')aviser: que reflexive
  (se) bagarrer: intr reflexive
  (se) barrer: intr reflexive
  (se) baser: pp:sur reflexive
  (se) coller: intr reflexive
  (se) courber: intr reflexive
  (se) couvrir (ciel): intr reflexive
  (se) déchaîner: intr reflexive
  (se) différencier: intr pp:de reflexive
  (se) dissimuler: intr reflexive
  (se) diviser: intr pp:en reflexive
  (s')écrier: intr que reflexive
  (s')effacer: intr reflexive
  (s')emmêler: intr reflexive
  (s')emmerder: intr reflexive
  (s')emparer: pp:de reflexive
  (s')emplir: intr pp:de reflexive
  (s')empresser: inf:de reflexive
  (s')engueuler: intr reflexive
  (s')enliser: intr reflexive
  (s')enrôler: pp:dans reflexive
  (s')entêter: intr inf:à reflexive
  (s')envenimer: intr reflexive
  (s')esquiver: intr reflexive
  (s')étonner: intr pp:de que_subj inf:de state reflexive
  (s')extasier: intr pp:devant reflexive
  (se) figer: intr reflexive
  (se) fonder: pp:sur reflexive
  (se) gourer: intr reflexive
  (se) grouiller: intr reflexive
  (se) heurter: pp:à h reflexive
  (se) jeter: intr reflexive
  (se) jeter (sur): pp:sur reflexive
  (se) lancer: {is: pp:dans intr reflexive, cost: 0.3}
  (se) magner: intr reflexive
  (se) mélanger: intr pp:avec reflexive
  (se) mesurer: pp:à reflexive
  (se) modifier: intr reflexive
  (se) monter: pp:à state reflexive
  (se) placer: intr reflexive
  (se) plaire (à): inf:à invariable reflexive
  (se) planter: intr reflexive
  (se) plier: pp:à reflexive
  (se) priver: pp:de reflexive
  (se) rafraîchir: intr reflexive
  (se) recroqueviller: intr reflexive
  (se) réduire: intr reflexive
  (se) refuser: inf:à pp:à reflexive
  (se) renforcer: intr reflexive
  (se) reposer (sur): pp:sur reflexive
  (se) résigner: pp:à reflexive
  (se) résumer: pp:à state reflexive
  (se) retenir: intr inf:de reflexive
  (se) ruer: intr reflexive
  (se) saouler: intr reflexive
  (se) satisfaire: pp:de reflexive
  (se) succéder: intr invariable reflexive
  (se) tendre: intr reflexive
  (se) traduire: pp:par reflexive
  (se) traîner: intr reflexive
  (se) vêtir: intr reflexive
  (se) vider: intr reflexive
