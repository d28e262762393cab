# Adverbs that their verb or adjective chooses, into English.
format: 1

rules:
  - {en: "(x / at_all.adv)", fr: "(x / absolument.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v :ARG1-of x :polarity -)",
     unless_fr: "(v / devoir.v|devoir_argent.v|falloir.v :ARG1-of x)"}
  - {en: "(x / at_all.adv)", fr: "(x / absolument.adv :scope wide)", mainly: fr-en, cost: -2,
     if_fr: "(v :ARG1-of x :polarity -)",
     unless_fr: "(v / devoir.v|devoir_argent.v|falloir.v :ARG1-of x)"}
  - {en: "(x / a_great_deal.adv)", fr: "(x / énormément.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / *.v :ARG1-of x)"}
  - {en: "(x / a_lot.adv)", fr: "(x / abondamment.adv)", mainly: fr-en, cost: -2,
     unless_fr: "(v / saigner.v|transpirer.v|suer.v|pleuvoir.v|neiger.v|pleurer.v :ARG1-of x)"}
  - {en: "(x / at_length.adv)", fr: "(x / amplement.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / discuter.v|parler.v|parler_à.v|débattre.v|expliquer.v :ARG1-of x)"}
  - {en: "(x / heavily.adv)", fr: "(x / fortement.adv|abondamment.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / pleuvoir.v|neiger.v|dépendre.v|dépendant.adj|endetté.adj|armé.adj :ARG1-of x)"}
  - {en: "(x / seriously.adv)", fr: "(x / fortement.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / douter.v :ARG1-of x)"}
  - {en: "(x / highly.adv)", fr: "(x / vivement.adv|chaudement.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / recommander.v :ARG1-of x)"}
  - {en: "(x / widely.adv)", fr: "(x / largement.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / connu.adj|utiliser.v|répandu.adj|accepter.v|admettre.v|reconnaître.v|diffuser.v \
       :ARG1-of x)"}
  - {en: "(x / hardly.adv)", fr: "(x / difficilement.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / pouvoir.v|sembler.v|paraître.v|*.adj :ARG1-of x)"}
  - {en: "(x / slowly.adv)", fr: "(x / doucement.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / aller.v|rouler.v|conduire.v|avancer.v|marcher.v|manger.v :ARG1-of x)"}
  - {en: "(x / differently.adv)", fr: "(x / autrement.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / dire.v|dire_à.v|faire.v|voir.v|penser.v|agir.v|formuler.v|expliquer.v :ARG1-of \
       x)",
     unless_fr: "(x :position front)"}
  - {en: "(x / fairly.adv)", fr: "(x / équitablement.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / traiter.v|gouverner.v|juger.v :ARG1-of x)"}
  - {en: "(x / deliberately.adv)", fr: "(x / volontairement.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / casser.v|ignorer.v|mentir.v|omettre.v|blesser.v|éviter.v|cacher.v|oublier.v \
       :ARG1-of x)"}
  - {en: "(x / gladly.adv)", fr: "(x / volontiers.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v :ARG1-of x :tense future|conditional)"}
  - {en: "(x / for_a_long_time.adv)", fr: "(x / longuement.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / attendre.v|regarder.v|regarder_concerner.v|hésiter.v|réfléchir.v|marcher.v|\
       pleurer.v :ARG1-of x)"}
  - {en: "(x / hard.adv)", fr: "(x / ardemment.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / étudier.v|travailler.v :ARG1-of x)"}
  - {en: "(x / badly.adv)", fr: "(x / ardemment.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / désirer.v|vouloir.v|souhaiter.v :ARG1-of x)"}
  - {en: "(x / mostly.adv)", fr: "(x / surtout.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / *.adj :ARG1-of x :tense t)"}
  - en: "(x / definitely.adv :scope wide)"
    fr: "(x / surtout.adv :scope wide)"
    mainly: fr-en
    cost: -2
    if_fr: "(v :ARG1-of x :polarity -)"
  - {en: "(x / just.adv)", fr: "(x / justement.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v :ARG1-of x :aspect imperfective)"}
  - {en: "(x / actually.adv)", fr: "(x / justement.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / pouvoir.v :ARG1-of x)"}
  - {en: "(x / probably.adv)", fr: "(x / sûrement.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v :ARG1-of x)",
     unless_fr: "(v :ARG1-of x :polarity -)"}
  - {en: "(x / really.adv)", fr: "(x / certainement.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / se_réjouir.v|reconnaissant.adj :ARG1-of x)"}
  - {en: "(x / now.adv)", fr: "(x / dorénavant.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / *.adj|*.adv|*.prep|être.v :tense present :ARG1-of x)"}
  - {en: "(x / in_front.adv)", fr: "(x / devant.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / s'asseoir.v|assis.adj|attendre.v|monter.v|se_mettre.v|se_garer.v :ARG1-of x)"}
  - en: "(v :ARG1-of (n / only.adv))"
    fr: "(v :ARG1-of (x / uniquement.adv|seulement.adv) :ARG1-of (n / ne_que.adv))"
    mainly: fr-en
    cost: -2.5
  - en: "(v / hurt.v :ARG1-of (x / terribly.adv))"
    fr: "(v / faire.v :ARG1-of (m / mal.adv :ARG1-of (x / affreusement.adv|horriblement.adv|\
      terriblement.adv)) :ARG2 (o / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|\
      ils.pron|elles.pron|on.pron))"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / in_short.adv)", fr: "(x / pour_le_dire_brièvement.adv)", mainly: fr-en, cost: -2.5}
  - {en: "(x / with_a_fork.adv)", fr: "(x / à_la_fourchette.adv)", mainly: fr-en, cost: -2.5}
