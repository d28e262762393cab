# Predicates that English says with a verb, a gerund or a set phrase.
format: 1

rules:
  # A skill takes "at" and a gerund.
  - en: "(x / good.adj :ARG2 v)"
    fr: "(x / bon.adj|doué.adj|fort.adj :ARG1-of (p / pour.prep :ARG2 v))"
    mainly: fr-en
    cost: -3
    if_fr: ["(x :ARG1 (k :class human|animal|pronoun))", "(v / *.v)"]
    unless_fr: [
       "(x :ARG1-of (m / assez.adv|trop.adv|suffisamment.adv|trop_quantité.adv))",
       "(x :ARG1 (k / ce.pron))"]
  - {en: "(x / good.adj :ARG2 v)", fr: "(x / doué.adj :ARG2 v)", mainly: fr-en, cost: -2.5}
  - en: "(x / good.adj :ARG2 y)"
    fr: "(x / doué.adj :ARG1-of (p / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / strong.adj)", fr: "(x / fort.adj)", mainly: fr-en, cost: -2,
     if_fr: [
       "(x :ARG1-of (m / assez.adv|trop.adv|suffisamment.adv))",
       "(x :ARG1 (k :class human))"],
     unless_fr: ["(x :ARG2 y)", "(x :ARG1-of (p / en.prep))"]}
  - {en: "(x / afraid_of.adj)", fr: "(x / avoir_peur.v)", mainly: en-fr, cost: 2}
  - {en: "(x / afraid_of.adj :ARG2 v)", fr: "(x / avoir_peur.v :ARG2 v)", mainly: fr-en, cost: -3,
     if_fr: "(v / avoir.v|devoir.v|se_noyer.v|tomber.v|mourir.v|perdre.v|échouer.v|rater.v|\
       manquer.v|blesser.v|se_blesser.v|se_perdre.v|grossir.v|vieillir.v|se_tromper.v|attraper.v|\
       devenir.v|écouter.v|*.adj)",
     unless_fr: "(v :tense t)"}
  - en: "(x / matter.v :polarity - :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / indifférent.adj :ARG2 y)"
    mainly: fr-en
    cost: -2.5
    if_fr: ["(y / je.pron|nous.pron|il.pron|elle.pron)", "(x :tense t)"]
    unless_fr: ["(x :ARG1 (k :class human))", "(x :polarity -)"]
  - {en: "(x / know.v)", fr: "(x / au_courant.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :tense t)",
     unless_fr: ["(x :ARG2 y)", "(x :ARG1-of m)"]}
  - {en: "(x / have.v :ARG2 y)", fr: "(x / pourvu.adj|doté.adj :ARG2 y)", mainly: fr-en, cost: -2.5,
     if_fr: "(x :tense t)"}
  - {en: "(x / lack.v :ARG2 y)", fr: "(x / dépourvu.adj :ARG2 y)", mainly: fr-en, cost: -2.5,
     if_fr: "(x :tense t)"}
  - {en: "(x / in_love.adj :ARG2 y)", fr: "(x / épris.adj :ARG2 y)", mainly: fr-en, cost: -2.5}
  - en: "(x / mad.adj :ARG1-of (p / with.prep :ARG2 y))"
    fr: "(x / fou.adj|dingue.adj :ARG2 y)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(y / rage.n|jalousie.n|joie.n|colère.n|douleur.n|chagrin.n|inquiétude.n)"
  - en: "(x / crazy.adj :ARG1-of (p / to.conj :ARG2 v))"
    fr: "(x / fou.adj :ARG2 v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(v / *.v)"
  - en: "(x / crazy.adj :ARG2 y)"
    fr: "(x / dingue.adj :ARG1-of (p / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / familiar.adj :ARG2 y)"
    fr: "(x / familier.adj :ARG1-of (p / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / suspicious_of.adj :ARG2 y)"
    fr: "(x / suspicieux.adj|méfiant.adj :ARG1-of (p / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / addicted.adj :ARG2 y)"
    fr: "(x / dépendant.adj :ARG1-of (p / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / sorry.adj :ARG2 y)"
    fr: "(x / désolé.adj :ARG1-of (p / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(y / *.n)"
  - en: "(x / full.adj :ARG2 y)"
    fr: "(x / bourré.adj|truffé.adj :ARG1-of (p / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / full.adj)", fr: "(x / bourré.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG2 y)"}
  - {en: "(x / on.prep)", fr: "(x / avec.prep|envers.prep)", mainly: fr-en, cost: -2,
     if_fr: "(v / dur.adj :ARG1-of x)"}
  - {en: "(x / consistent.adj)", fr: "(x / cohérent.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1-of (p / avec.prep))"}
  - {en: "(x / careful.adj)", fr: "(x / attentif.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :mood imperative)",
     unless_fr: "(x :ARG2 y)"}
  - {en: "(x / worried.adj)", fr: "(x / inquiet.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG2 y)"}
  - {en: "(x / far_away.adv)", fr: "(x / éloigné.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :tense t)",
     unless_fr: ["(x :ARG2 y)", "(x :degree d)"]}
  - {en: "(x / far_from.prep :ARG2 y)", fr: "(x / éloigné.adj :ARG2 y)", mainly: fr-en, cost: -2.5,
     if_fr: "(x :tense t)",
     unless_fr: ["(x :degree d)", "(x :ARG1-of m)"]}
  - {en: "(x / in_vain.adj)", fr: "(x / vain.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :tense t)",
     unless_fr: ["(x :ARG1 (k :class human))", "(x :ARG1 (k / il.pron|elle.pron))"]}
  - {en: "(x / the_same.adj)", fr: "(x / pareil.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :tense t)"}
  - {en: "(x / certain.adj)", fr: "(x / sûr.adj|certain.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :tense t :ARG1 (k :tense u))"}
  - {en: "(x / for_sure.adj)", fr: "(x / certain.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :tense present :ARG1 (k / ce.pron))",
     unless_fr: ["(x :polarity -)", "(x :ARG2 y)", "(x :ARG1-of m)"]}
  - {en: "(x / safe.adj)", fr: "(x / sûr.adj)", mainly: fr-en, cost: -2,
     if_fr: ["(x :tense t :ARG1 (k / ce.pron))", "(c / sûr.adj|certain.adj :ARG2 x)"]}
  - {en: "(x / bad.adj)", fr: "(x / mal.adj)", mainly: fr-en, cost: -2,
     if_fr: ["(x :polarity -)", "(x :tense t)"]}
  - {en: "(x / bad.adj)", fr: "(x / mal.adj)", mainly: fr-en, cost: -2,
     if_fr: "(v / se_sentir.v :ARG2 x)"}
  - {en: "(x / comfortable.adj)", fr: "(x / à_l'aise.adj)", mainly: fr-en, cost: -1.3,
     if_fr: "(v / se_sentir.v :ARG2 x)",
     unless_fr: ["(v :ARG1-of (m / mal.adv))", "(x :ARG1-of (m / mal.adv))"]}
  - {en: "(x / surprising.adj)", fr: "(x / étonnant.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :polarity -)"}
  - {en: "(x / unfortunate.adj)", fr: "(x / malheureux.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / ce.pron|accident.n|incident.n|erreur.n|coïncidence.n|*.v))"}
  - {en: "(x / awake.adj :ARG1 s)", fr: "(x / réveiller.v :ARG2 s)", mainly: fr-en, cost: -2.5,
     if_fr: ["(x :voice passive)", "(x :tense present)"],
     unless_fr: ["(x :ARG1 a)", "(x :perfect +)"]}
  - {en: "(x / awake.adj :ARG1 s)", fr: "(x / réveiller.v :ARG2 s)", mainly: fr-en, cost: -2.5,
     if_fr: ["(x :voice passive)", "(x :aspect imperfective)"],
     unless_fr: ["(x :ARG1 a)", "(x :perfect +)"]}
  - {en: "(x / in_bed.adv :ARG1 s)", fr: "(x / coucher.v :ARG2 s)", mainly: fr-en, cost: -2.5,
     if_fr: "(x :voice passive)",
     unless_fr: ["(x :ARG1 a)", "(x :ARG1-of (p / sur.prep|dans.prep))"]}
  - {en: "(x / tight.adj :ARG1 s)", fr: "(x / serrer.v :ARG2 s)", mainly: fr-en, cost: -2.5,
     if_fr: ["(x :voice passive)", "(x :tense present)"],
     unless_fr: ["(x :ARG1-of (m / trop.adv|trop_quantité.adv))", "(x :ARG1 a)"]}
  - en: "(x / impossible.adj :ARG1 (s / that.pron))"
    fr: "(x / exclure.v :ARG2 (s / ce.pron))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :voice passive)"
    unless_fr: "(x :ARG1 a)"
  - {en: "(x / for_sale.adj)", fr: "(x / en_vente.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / maison.n|voiture.n|terrain.n|appartement.n|immeuble.n|bateau.n|ferme.n|\
       propriété.n))"}
  - en: "(x / feel.v :ARG2 (p / safe.adj :degree comparative :ARG1 s))"
    fr: "(x / se_sentir.v :ARG1 s :ARG1-of (m / beaucoup.adv :degree comparative) :ARG1-of (p / \
      en.prep :ARG2 (y / sécurité.n :det none :number sg)))"
    mainly: fr-en
    cost: -3
  - en: "(x / feel.v :ARG2 (p / safe.adj :ARG1 s))"
    fr: "(x / se_sentir.v|sentir.v :ARG1 s :ARG1-of (p / en.prep :ARG2 (y / sécurité.n :det none \
      :number sg)))"
    mainly: fr-en
    cost: -3
    unless_fr: "(x :ARG2 z)"
  - en: "(x / grow_up.v :ARG1 s)"
    fr: "(x / devenir.v :ARG2 (a / grand.adj :ARG1 s))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(c / quand.conj|lorsque.conj :ARG2 x)"
    unless_fr: ["(a :degree d)", "(a :ARG1-of m)"]
  - {en: "(x / in_bed.adv)", fr: "(x / couché.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :tense t)",
     unless_fr: "(x :ARG1-of (p / sur.prep|dans.prep|sous.prep|par_terre.adv|sur_le_ventre.adv|\
       sur_le_dos.adv|sur_le_côté.adv|à.prep))"}
  - {en: "(x / funny.adj)", fr: "(x / marrant.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :tense present :ARG1 (k / ce.pron))",
     unless_fr: ["(x :degree d)", "(x :polarity -)", "(x :ARG1-of m)"]}
  - en: "(x / certain.adj :ARG1 v)"
    fr: "(x / sûr.adj :ARG1 (s / ce.pron) :ARG2 v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(v :tense t)"
  - en: "(x / afraid_of.adj :ARG1 s :ARG2 (v :ARG1 s))"
    fr: "(x / avoir_peur.v :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(v / avoir.v)"
    unless_fr: "(v :tense t)"

  # After "the" or a possessive, and with nothing to compare, "plus" is a superlative.
  - {en: "(a :degree superlative)", fr: "(a :degree comparative)", mainly: fr-en, required: fr-en,
     if_fr: [
       "(a / jeune.adj|bon.adj|grand.adj|petit.adj|beau.adj|vieux.adj|gros.adj)",
       "(y :det def :ARG1-of a)"],
     unless_fr: ["(a :tense t)", "(v :ARG2 a)", "(a :than z)", "(a :ARG1-of m)"]}
  - {en: "(a :degree superlative)", fr: "(a :degree comparative)", mainly: fr-en, required: fr-en,
     if_fr: [
       "(a / jeune.adj|bon.adj|grand.adj|petit.adj|beau.adj|vieux.adj|gros.adj)",
       "(y :poss p :ARG1-of a)"],
     unless_fr: ["(a :tense t)", "(v :ARG2 a)", "(a :than z)", "(a :ARG1-of m)"]}
