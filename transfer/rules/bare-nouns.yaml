# Nouns with no article after a preposition, and prepositions before a gerund.
format: 1

rules:
  # At school, à l'école. In prison, en prison.
  - en: "(y :det none)"
    fr: "(y :det def)"
    mainly: en-fr
    cost: -0.5
    if_en:
      - "(p / *.prep :ARG2 y)"
      - "(y / school.n|church.n|college.n|court.n|high_school.n|camp.n|bed.n|prison.n|jail.n|\
        town.n|class.n|vacation.n|holiday.n)"
  - en: "(y :det none)"
    fr: "(y :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(p / absent.adj :ARG2 (y / école.n))"
  - en: "(y :det none)"
    fr: "(y :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(p / à.prep|après.prep|avant.prep :ARG2 y)"
      - "(y / école.n|église.n|lit.n|lycée.n|université.n :number sg)"
    unless_fr: ["(y :ARG1-of m)", "(y :rel r)"]
  - en: "(p / in.prep|to.prep|on.prep)"
    fr: "(p / en.prep)"
    mainly: en-fr
    cost: -1.5
    if_en: "(p :ARG2 (y / prison.n|jail.n|town.n|class.n|vacation.n|holiday.n :det none))"
  - en: "(p / to.prep)"
    fr: "(p / en.prep)"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|se_rendre.v|\
        emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|\
        apporter.v|monter.v|descendre.v|mettre.v :ARG1-of p)"
      - "(p :ARG2 (y / prison.n|ville.n|classe.n))"
  - en: "(p / on.prep)"
    fr: "(p / en.prep)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(p :ARG2 (y / vacances.n|voyage.n|grève.n|feu.n))"
  - en: "(p / by_means.prep)"
    fr: "(p / par.prep)"
    cost: -0.5
    if_en: "(p :ARG2 (y / phone.n|telephone.n|email.n|check.n|credit_card.n))"

  # After "en" and "avec", French has no article.
  - {en: "(p / in.prep)", fr: "(p / en.prep)", mainly: fr-en, cost: 0.1}
  - en: "(p / in.prep|into.prep :ARG2 (y :det mass))"
    fr: "(p / en.prep :ARG2 (y :det none))"
    mainly: en-fr
    cost: -3
    if_en: "(y / french.n|english.n|japanese.n|chinese.n|german.n|spanish.n|italian.n|russian.n|\
        portuguese.n|arabic.n|korean.n|latin.n|greek.n|dutch.n|esperanto.n|danger.n|peace.n|\
        silence.n|detail.n|theory.n|practice.n|cash.n|harmony.n|safety.n|security.n|black.n|\
        white.n|red.n|blue.n|green.n|yellow.n|gray.n|color.n|law.n|shape.n|anger.n)"
    unless_en: "(v / interested.adj|interest.v|interest.n|believe.v :ARG1-of p)"
  - en: "(p / into.prep)"
    fr: "(p / en.prep)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(v / traduire.v|transformer.v|changer.v|se_transformer.v|diviser.v :ARG1-of p)"
  - en: "(y :det mass)"
    fr: "(y :det none)"
    mainly: fr-en
    cost: -0.1
    if_fr: "(p / en.prep|avec.prep|par.prep|en_tant_que.prep :ARG2 y)"
  - en: "(y :det indef)"
    fr: "(y :det none)"
    mainly: fr-en
    cost: 0.2
    if_fr: "(p / en.prep|par.prep|en_tant_que.prep :ARG2 y)"
  - en: "(p / with.prep :ARG2 (y :det mass))"
    fr: "(p / avec.prep :ARG2 (y :det none))"
    mainly: en-fr
    cost: -1.5
    if_en: "(y / pleasure.n|care.n|patience.n|joy.n|difficulty.n|enthusiasm.n|respect.n|\
        courage.n|confidence.n|interest.n|pride.n|ease.n|caution.n)"
  - en: "(p / as.prep :ARG2 (y :det indef))"
    fr: "(p / en_tant_que.prep :ARG2 (y :det none))"
    mainly: en-fr
    cost: -0.5
  - {en: "(p / as.prep)", fr: "(p / comme.prep)", mainly: en-fr, cost: 0.3}

  # Before a gerund.
  - en: "(p / by.prep)"
    fr: "(p / en_faisant.prep)"
    mainly: en-fr
    cost: -1
    if_en: "(p :ARG2 (v / *.v))"
  - en: "(p / after.prep :ARG2 v)"
    fr: "(p / après.prep :ARG2 (v :perfect +))"
    cost: -1
    if_en: "(v / *.v|*.adj)"
    unless_en: "(v :perfect +)"
  - {en: "(p / participial.prep)", fr: "(p / participe.prep)", if_en: "(p :position front)"}
  - {en: "(p / participial.prep)", fr: "(p / en_faisant.prep)", mainly: en-fr, cost: 0.2}
  - en: "(p / participial.prep)"
    fr: "(p / à_faire.prep)"
    cost: {en-fr: -0.5, fr-en: 1.5}
    if_en: "(v / spend.v|waste.v|sit.v|stay.v|stand.v :ARG1-of p)"
  - en: "(p / participial.prep)"
    fr: "(p / à_faire.prep)"
    mainly: fr-en
    cost: -1
    if_fr: "(v / passer.v|perdre.v|rester.v|consacrer.v|gaspiller.v :ARG1-of p)"
  - en: "(p / about.prep)"
    fr: "(p / pour.prep)"
    mainly: en-fr
    cost: 1
    if_en: "(p :ARG2 (v / *.v))"
