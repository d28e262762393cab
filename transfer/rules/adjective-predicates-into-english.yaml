# Adjectives whose subject or complement chooses their translation, into English.
format: 1

rules:
  - en: "(x / grateful.adj :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / reconnaissant.adj :ARG1-of (p / à.prep|envers.prep :ARG2 y))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / grateful.adj :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / être_reconnaissant.v :ARG2 y)"
    mainly: fr-en
    cost: -2.5
  - en: "(x / look_forward.v :ARG2 v)"
    fr: "(x / impatient.adj :ARG2 v)"
    mainly: fr-en
    cost: -2.5
    if_fr: ["(x :tense present)", "(v / *.v)"]
    unless_fr: "(x :ARG1-of m)"
  - en: "(x / good.adj :ARG2 (y :det mass))"
    fr: "(x / fort.adj :ARG1-of (p / à.prep :ARG2 (y :det def)))"
    mainly: fr-en
    cost: -2.5
    if_fr: [
       "(x :tense t)",
       "(y / rugby.n|tennis.n|football.n|golf.n|baseball.n|basket.n|poker.n|foot.n)"]
  - {en: "(x / fit.adj :ARG2 v)", fr: "(x / apte.adj :ARG2 v)", mainly: fr-en, cost: -2.5}
  - en: "(x / like.prep :ARG2 y)"
    fr: "(x / pareil.adj :ARG1-of (p / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :tense t)"
  - {en: "(x / from.prep :ARG2 y)", fr: "(x / originaire.adj :ARG2 y)", mainly: fr-en, cost: -2.5,
     if_fr: ["(x :tense t)", "(x :ARG1 (k :class human))"]}
  - en: "(x / slow.adj :ARG1-of (p / to.conj :ARG2 v))"
    fr: "(x / long.adj :ARG1-of (p / à_faire.prep :ARG2 v))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / good.adj :ARG1-of (p / to.conj :ARG2 v))"
    fr: "(x / bon.adj|agréable.adj :ARG1-of (p / à_faire.prep :ARG2 v))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / careful.adj :ARG2 v)"
    fr: "(x / attentif.adj :ARG1-of (p / à_faire.prep :ARG2 v))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / willing.adj :ARG1 s :ARG2 (v / do.v :ARG1 s :ARG2 (y / anything.pron)))"
    fr: "(x / prêt.adj :ARG1 s :ARG2 (y / tout.pron))"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / nice.adj)", fr: "(x / sympathique.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / *.v|ce.pron))"}
  - {en: "(x / done_for.adj)", fr: "(x / foutu.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / je.pron|tu.pron|nous.pron|vous.pron|on.pron))"}
  - {en: "(x / loyal.adj)", fr: "(x / loyal.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :tense t)"}
  - {en: "(x / annoying.adj)", fr: "(x / pénible.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / ce.pron|tu.pron|vous.pron|il.pron|elle.pron))"}
  - {en: "(x / annoying.adj)", fr: "(x / gênant.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / bruit.n|odeur.n))"}
  - {en: "(x / hopeless.adj)", fr: "(x / désespéré.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / tout.pron|ce.pron|situation.n|cas.n))"}
  - {en: "(x / crazy.adj)", fr: "(x / insensé.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :tense t)"}
  - {en: "(x / special.adj)", fr: "(x / particulier.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1-of (m / très.adv|assez.adv))"}
  - {en: "(x / thorough.adj)", fr: "(x / approfondi.adj)", mainly: fr-en, cost: -2}
  - {en: "(x / ancient.adj)", fr: "(x / ancien.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / époque.n|temps.n|peuple.n))"}
  - {en: "(x / big.adj)", fr: "(x / important.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / risque.n|différence.n))"}
  - {en: "(x / hardworking.adj)", fr: "(x / travailleur.adj)", mainly: fr-en, cost: -2}
  - {en: "(x / overcast.adj)", fr: "(x / couvert.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / temps.n|ciel.n))",
     unless_fr: "(x :ARG2 y)"}
  - {en: "(x / full.adj)", fr: "(x / complet.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :tense t :ARG1 (k / ce.pron|hôtel.n|vol.n|train.n|bus.n|restaurant.n|parking.n))"}
  - {en: "(x / close.adj)", fr: "(x / serré.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / score.n|match.n|course.n|résultat.n|élection.n))"}
  - {en: "(x / modern.adj)", fr: "(x / actuel.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / monde.n|société.n))"}
  - {en: "(x / graceful.adj)", fr: "(x / gracieux.adj)", mainly: fr-en, cost: -2,
     unless_fr: "(x :ARG1 (k / accueil.n|hôte.n))"}
  - {en: "(x / medical.adj)", fr: "(x / thérapeutique.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / marijuana.n|cannabis.n|usage.n))"}
  - {en: "(x / respectable.adj)", fr: "(x / honorable.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / magasin.n|famille.n|maison.n|entreprise.n))"}
  - {en: "(x / there.adv)", fr: "(x / présent.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1-of (p / pour.prep :ARG2 (y :class human)))"}
  - {en: "(x / right.adj)", fr: "(x / propice.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / moment.n))"}
  - {en: "(x / cold.adj)", fr: "(x / frais.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / boisson.n|bière.n|quelque_chose.pron))"}
  - {en: "(x / good.adj)", fr: "(x / bon.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / chose.n :number pl))"}
  - {en: "(x / on.adj)", fr: "(x / allumé.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / phare.n|voyant.n|feu.n|four.n|chauffage.n))"}
  - {en: "(x / tidy.adj :ARG1 s)", fr: "(x / ordonner.v :ARG2 s)", mainly: fr-en, cost: -2.5,
     if_fr: [
       "(x :voice passive)",
       "(s / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|ils.pron|elles.pron|on.pron)"],
     unless_fr: ["(x :ARG1 a)", "(x :ARG3 a)"]}
  - {en: "(x / hurt.v)", fr: "(x / douloureux.adj)", mainly: fr-en, cost: -2.5,
     if_fr: [
       "(x :tense t)",
       "(x :ARG1 (k / corps.n|cœur.n|dos.n|jambe.n|bras.n|pied.n|genou.n|gorge.n|épaule.n|cou.n|\
         main.n))"],
     unless_fr: "(x :ARG1-of m)"}
  - {en: "(x / smoke.v :polarity -)", fr: "(x / non-fumeur.adj)", mainly: fr-en, cost: -2.5,
     if_fr: ["(x :tense t)", "(x :ARG1 (k :class human))"],
     unless_fr: "(x :polarity -)"}
  - {en: "(x / smoke.v :polarity -)", fr: "(x / non-fumeur.adj)", mainly: fr-en, cost: -2.5,
     if_fr: ["(x :tense t)", "(x :ARG1 (k / il.pron|elle.pron|ils.pron|elles.pron))"],
     unless_fr: "(x :polarity -)"}
