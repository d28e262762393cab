# Nouns that are counted in one language and a mass in the other.
format: 1

rules:
  # "Une bonne nouvelle" is "good news".
  - en: "(x :det mass)"
    fr: "(x :det indef)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(x / nouvelle.n|conseil.n|information.n|renseignement.n|preuve.n|progrès.n|\
      recherche.n|temps.n|musique.n|nourriture.n|aide.n|comportement.n|équipement.n|matériel.n|\
      circulation.n|courrier.n|dégât.n|savon.n|maquillage.n|paysage.n|formation.n|entraînement.n|\
      permission.n|autorisation.n|assurance.n|soutien.n|info.n|éloge.n|courage.n|patience.n|\
      beau_temps.n|mauvais_temps.n|santé.n|bonheur.n|soin.n :number sg)"

  # A French plural that names a subject, a game or a food.
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.6
    if_fr:
      - "(x / mathématiques.n|maths.n|échecs.n|épinard.n|pâtes.n|spaghetti.n|fruits_de_mer.n|\
        sushi.n|devoirs.n|fruit.n|bonbon.n|céréale.n|asperge.n|brocoli.n|lasagnes.n|\
        réseaux_sociaux.n|transports_en_commun.n|ragot.n|commérage.n|bijou.n :number pl)"
      - "(v / aimer.v|adorer.v|détester.v|préférer.v|étudier.v|enseigner.v|apprendre.v|jouer_à.v \
        :ARG2 x)"
    unless_fr: ["(x :rel r)", "(x :ARG1-of (p / de.prep))"]
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x / mathématiques.n|maths.n|échecs.n|réseaux_sociaux.n|transports_en_commun.n)"
    unless_fr: "(x :ARG1-of m)"

  # A pair of pants is one garment in French.
  - en: "(x / pair.n :ARG1-of (p / of.prep :ARG2 (y / pants.n :det indef :number pl)))"
    fr: "(x / pantalon.n)"
    mainly: en-fr
    cost: -1
  - en: "(x / pair.n :ARG1-of (p / of.prep :ARG2 (y / trousers.n :det indef :number pl)))"
    fr: "(x / pantalon.n)"
    mainly: en-fr
    cost: -1
  - en: "(x / pair.n :ARG1-of (p / of.prep :ARG2 (y / jeans.n :det indef :number pl)))"
    fr: "(x / jean.n)"
    mainly: en-fr
    cost: -1
  - en: "(x / pair.n :ARG1-of (p / of.prep :ARG2 (y / shorts.n :det indef :number pl)))"
    fr: "(x / short.n)"
    mainly: en-fr
    cost: -1
  - en: "(x / pair.n :ARG1-of (p / of.prep :ARG2 (y / pajamas.n :det indef :number pl)))"
    fr: "(x / pyjama.n)"
    mainly: en-fr
    cost: -1
  - en: "(x / pair.n :ARG1-of (p / of.prep :ARG2 (y / underpants.n :det indef :number pl)))"
    fr: "(x / slip.n)"
    mainly: en-fr
    cost: -1
  - en: "(x / pair.n :ARG1-of (p / of.prep :ARG2 (y / panties.n :det indef :number pl)))"
    fr: "(x / culotte.n)"
    mainly: en-fr
    cost: -1
  - en: "(x / pair.n :ARG1-of (p / of.prep :ARG2 (y / tights.n :det indef :number pl)))"
    fr: "(x / collant.n)"
    mainly: en-fr
    cost: -1
  - en: "(x / pants.n :det indef :number pl)"
    fr: "(x / pantalon.n :det indef :number sg)"
    mainly: fr-en
    cost: -0.2
  - en: "(x / jeans.n :det indef :number pl)"
    fr: "(x / jean.n :det indef :number sg)"
    mainly: fr-en
    cost: -0.2
  - en: "(x / shorts.n :det indef :number pl)"
    fr: "(x / short.n :det indef :number sg)"
    mainly: fr-en
    cost: -0.2
  - en: "(x / pajamas.n :det indef :number pl)"
    fr: "(x / pyjama.n :det indef :number sg)"
    mainly: fr-en
    cost: -0.2
  - en: "(x / pants.n :det indef :number pl)"
    fr: "(x / pantalon.n :det indef :number sg)"
    mainly: en-fr
    cost: -0.2
    unless_en: "(v / like.v|love.v|hate.v|prefer.v|sell.v :ARG2 x)"
  - en: "(x / trousers.n :det indef :number pl)"
    fr: "(x / pantalon.n :det indef :number sg)"
    mainly: en-fr
    cost: -0.2
    unless_en: "(v / like.v|love.v|hate.v|prefer.v|sell.v :ARG2 x)"
  - en: "(x / jeans.n :det indef :number pl)"
    fr: "(x / jean.n :det indef :number sg)"
    mainly: en-fr
    cost: -0.2
    unless_en: "(v / like.v|love.v|hate.v|prefer.v|sell.v :ARG2 x)"
  - en: "(x / shorts.n :det indef :number pl)"
    fr: "(x / short.n :det indef :number sg)"
    mainly: en-fr
    cost: -0.2
    unless_en: "(v / like.v|love.v|hate.v|prefer.v|sell.v :ARG2 x)"
  - en: "(x / pajamas.n :det indef :number pl)"
    fr: "(x / pyjama.n :det indef :number sg)"
    mainly: en-fr
    cost: -0.2
    unless_en: "(v / like.v|love.v|hate.v|prefer.v|sell.v :ARG2 x)"

  # A parent with no article is a name, unless it is what someone is.
  - en: "(x :det none)"
    fr: "(x :det none)"
    cost: -0.1
    if_en: "(x / mother.n|father.n|mom.n|dad.n|grandma.n|grandpa.n)"
    if_fr: "(x / maman.n|papa.n|mère.n|père.n|grand-mère.n|grand-père.n|mamie.n)"
    unless_fr: "(v / être.v|devenir.v :ARG1 (s / je.pron|tu.pron|il.pron|elle.pron|vous.pron) \
      :ARG2 x)"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.3
    if_en: "(v :ARG2 x :voice passive :tense past)"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(a :than (x :number pl))"
    unless_fr: ["(x :ARG1-of m)", "(x :rel r)", "(x / celui.n)"]
