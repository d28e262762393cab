# Adjectives that one language turns into a verb, or takes with a degree.
format: 1

rules:
  - en: "(x / interested.adj :ARG1 s :ARG2 v)"
    fr: "(x / intéressé.adj :ARG1 s :ARG1-of (p / à_l'idée.prep :ARG2 v))"
    mainly: en-fr
    cost: -0.6
    if_en: "(v / *.v)"
  - en: "(x / good.adj :ARG2 (y / it.pron|that.pron|this.pron))"
    fr: "(x / doué.adj :ARG1-of (p / pour.prep :ARG2 (y / ce.pron)))"
    mainly: en-fr
    cost: -2.5
  - en: "(x / careful.adj :ARG1-of (p / about.prep|of.prep :ARG2 y))"
    fr: "(x / faire_attention.v :ARG2 y)"
    mainly: en-fr
    cost: -2
  - en: "(x / lucky.adj :tense past :ARG2 v)"
    fr: "(x / avoir_de_la_chance.v :tense past :ARG2 v)"
    mainly: en-fr
    cost: -1.2
    unless_en: "(x :perfect +)"
  - en: "(x / lucky.adj :ARG1-of (m / pretty.adv|quite.adv))"
    fr: "(x / chanceux.adj :ARG1-of (m / plutôt.adv))"
    mainly: en-fr
    cost: -1
  - en: "(x / ok.adj|okay.adj|all_right.adj|alright.adj|fine.adj :ARG1 s :ARG1-of (p / with.prep \
        :ARG2 y))"
    fr: "(x / être_d'accord.v :ARG1 s :ARG2 y)"
    mainly: en-fr
    cost: -2.8
    if_en: "(s :class human)"
  - en: "(x / ok.adj|okay.adj|all_right.adj|alright.adj|fine.adj :ARG1 s :ARG1-of (p / with.prep|\
        by.prep :ARG2 y))"
    fr: "(x / convenir.v :ARG1 s :ARG2 y)"
    mainly: en-fr
    cost: -2.8
    if_en: ["(s / it.pron|that.pron|this.pron|anything.pron|*.n)", "(y :class human)"]
    unless_en: "(s :class human)"
  - en: "(x / ok.adj|okay.adj|all_right.adj|alright.adj :ARG1 (s / it.pron))"
    fr: "(x / aller.v :ARG1 (s / ce.pron))"
    mainly: en-fr
    cost: -2.6
    if_en: "(x :ARG1-of (c / if.conj))"
  - en: "(x / fine.adj|nice.adj|clear.adj :ARG1 (s / it.pron))"
    fr: "(x / faire_beau.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1-of (m / tomorrow.adv|today.adv|yesterday.adv|outside.adv))"
  - en: "(x / stormy.adj :ARG1 (s / it.pron))"
    fr: "(x / orageux.adj :ARG1 (s / temps.n :det def :number sg))"
    mainly: en-fr
    cost: -1
  - en: "(v / feel.v :ARG2 (x / sorry.adj :ARG1 s :ARG2 y))"
    fr: "(v / plaindre.v :ARG1 s :ARG2 y)"
    mainly: en-fr
    cost: -1
    if_en: "(y :class human)"
  - en: "(x / about.prep :ARG2 (y :det def :ARG1-of (a / same.adj)))"
    fr: "(x / de.prep :ARG2 (y :det def :ARG1-of (a / même.adj)) :ARG1-of (m / à_peu_près.adv))"
    mainly: en-fr
    cost: -1
    if_en: ["(x :tense t)", "(y / height.n|size.n|age.n|weight.n|length.n|color.n)"]
  - {en: "(x / hard.adj)", fr: "(x / difficile.adj)", mainly: en-fr, cost: -0.5,
     if_en: "(x :ARG1 (y / part.n|thing.n|job.n|life.n))"}
  - {en: "(x / hard.adj)", fr: "(x / dur.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / bed.n|floor.n|rock.n|stone.n|bread.n|ground.n|wood.n))"}
  - {en: "(x / short.adj)", fr: "(x / court.adj)", mainly: en-fr, cost: -0.4,
     if_en: "(x :ARG1 (y / period.n|time.n))"}
  - {en: "(x / large.adj)", fr: "(x / nombreux.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / class.n))"}
  - {en: "(x / sharp.adj)", fr: "(x / tranchant.adj)", mainly: en-fr, cost: -0.6,
     if_en: "(x :ARG1 (y / knife.n|blade.n))"}
  - {en: "(x / formal.adj)", fr: "(x / officiel.adj)", mainly: en-fr, cost: -0.6,
     if_en: "(x :ARG1 (y / invitation.n|complaint.n|announcement.n|request.n))"}
  - {en: "(x / antique.adj)", fr: "(x / ancien.adj)", mainly: en-fr, cost: -0.6,
     if_en: "(x :ARG1 (y / furniture.n|clock.n|vase.n))"}
  - {en: "(x / old.adj)", fr: "(x / âgé.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / people.n|person.n))"}
  - {en: "(x / young.adj :degree superlative)", fr: "(x / cadet.adj)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG1 (y / son.n|daughter.n))",
     unless_en: "(x :tense t)"}
  - {en: "(x / strong.adj)", fr: "(x / solide.adj)", mainly: fr-en, cost: -0.7,
     if_fr: "(x :ARG1 (y / corde.n|pont.n|table.n|mur.n|boîte.n|chaise.n|santé.n|os.n))"}
  - {en: "(x / competent.adj)", fr: "(x / compétent.adj)", mainly: fr-en, cost: -0.4,
     if_fr: "(x :ARG1 y)"}
  - {en: "(x / short.adj)", fr: "(x / petit.adj)", mainly: fr-en, cost: -0.7,
     if_fr: "(x :ARG1 (y / poème.n|texte.n|histoire.n|lettre.n|discours.n))"}
  - {en: "(x / big.adj)", fr: "(x / grand.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (y / garçon.n|fille.n))",
     unless_fr: ["(x :tense t)", "(x :degree d)"]}
  - {en: "(x / right.adj)", fr: "(x / bon.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (y / matériel.n|attitude.n|chose.n|livre.n|mot_de_passe.n|dossier.n|\
       ligne.n|gare.n :det def))",
     unless_fr: ["(x :degree d)", "(x :tense t)"]}
  - {en: "(x / safe.adj)", fr: "(x / sûr.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (y / endroit.n|lieu.n|quartier.n|ville.n|pays.n|route.n|voiture.n|abri.n))"}
