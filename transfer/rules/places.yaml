# The choice among to, at, in, on, from and of, and nouns with no article after them.
format: 1

rules:
  # Motion towards a place. Before a name, "dans" becomes à, au or en.
  - en: "(p / to.prep)"
    fr: "(p / dans.prep)"
    only: fr-en
    cost: -0.5
    if_fr:
      - "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|se_rendre.v|\
        emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|\
        apporter.v|monter.v|descendre.v :ARG1-of p)"
      - "(p :ARG2 (y :class place))"
    unless_fr: "(y :number n)"
  - en: "(p / to.prep)"
    fr: "(p / dans.prep)"
    only: fr-en
    cost: -0.3
    if_fr:
      - "(v / aller.v|venir.v|retourner.v|déménager.v|se_rendre.v :ARG1-of p)"
      - "(p :ARG2 (y :class place))"
  - en: "(p / to.prep)"
    fr: "(p / à.prep|dans.prep)"
    only: fr-en
    cost: -0.3
    if_fr: "(n / voyage.n|visite.n|vol.n|billet.n|aller-retour.n :ARG1-of p)"
    unless_fr: "(p :ARG2 (y :class time))"
  - en: "(p / to.prep)"
    fr: "(p / à.prep)"
    only: fr-en
    cost: -0.2
    if_fr: "(p :ARG2 (y :class human))"
  - en: "(p / to.prep)"
    fr: "(p / à.prep)"
    only: fr-en
    cost: -0.5
    if_fr: "(v / aller.v|déménager.v|se_rendre.v|retourner.v :ARG1-of p)"
    unless_fr:
      - "(p :ARG2 (y :class time))"
      - "(p :ARG2 (y / horloge.n|*.num|*0|*1|*2|*3|*4|*5|*6|*7|*8|*9))"
      - "(v :ARG1-of (q / y.adv))"
  - en: "(p / to.prep)"
    fr: "(p / à.prep)"
    only: fr-en
    cost: -0.5
    if_fr:
      - "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|se_rendre.v|\
        emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|\
        apporter.v|monter.v|descendre.v :ARG1-of p)"
      - "(p :ARG2 (y :class place))"
  - en: "(p / to.prep)"
    fr: "(p / à.prep)"
    only: fr-en
    cost: -0.5
    if_fr:
      - "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|se_rendre.v|\
        emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|\
        apporter.v|monter.v|descendre.v :ARG1-of p)"
      - "(p :ARG2 (y :number n))"
    unless_fr:
      - "(p :ARG2 (y :class time))"
      - "(p :ARG2 (y / horloge.n|*.num|*0|*1|*2|*3|*4|*5|*6|*7|*8|*9))"
  - en: "(p / to.prep)"
    fr: "(p / dans.prep)"
    only: en-fr
    cost: -0.5
    if_en: "(p :ARG2 (y :class place))"
    unless_en: "(p :ARG2 (y :number n))"
  - en: "(p / to.prep)"
    fr: "(p / dans.prep)"
    only: en-fr
    cost: -0.5
    if_en:
      - "(v / go.v|come.v|return.v|move.v|travel.v|drive.v|fly.v|walk.v|run.v|take.v|bring.v|\
        send.v|get.v|go_back.v|come_back.v :ARG1-of p)"
      - "(p :ARG2 (y / room.n|bedroom.n|kitchen.n|country.n|city.n|forest.n|garden.n))"
  - en: "(p / to.prep)"
    fr: "(p / chez.prep)"
    cost: -1
    if_en: ["(v / go.v :ARG1-of p)", "(p :ARG2 (y :class human :number n))"]
    if_fr:
      - "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|se_rendre.v|\
        emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|\
        apporter.v|monter.v|descendre.v :ARG1-of p)"
      - "(p :ARG2 (y / médecin.n|docteur.n|dentiste.n|coiffeur.n))"
  - en: "(p / into.prep)"
    fr: "(p / dans.prep)"
    only: fr-en
    cost: -0.3
    if_fr: "(v / tomber.v|sauter.v|plonger.v|jeter.v|verser.v|se_précipiter.v :ARG1-of p)"

  # Someone's home.
  - en: "(p / home.adv)"
    fr: "(p / à_la_maison.adv)"
    only: fr-en
    cost: -0.3
    if_fr: "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|\
        se_rendre.v|emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|\
        inviter.v|apporter.v|monter.v|descendre.v|rester.v :ARG1-of p)"
  - en: "(p / at.prep :ARG2 (h / house.n|place.n|home.n :number sg :poss y))"
    fr: "(p / chez.prep :ARG2 y)"
    cost: {en-fr: -1, fr-en: 0}
  - en: "(p / to.prep :ARG2 (h / house.n|place.n|home.n :number sg :poss y))"
    fr: "(p / chez.prep :ARG2 y)"
    cost: {en-fr: -1, fr-en: -0.3}
    if_fr: "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|\
        se_rendre.v|emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|\
        inviter.v|apporter.v|monter.v|descendre.v :ARG1-of p)"
  - en: "(p / at.prep|to.prep :ARG2 (h / one_thing.n :number sg :poss y))"
    fr: "(p / chez.prep :ARG2 y)"
    only: en-fr
    cost: -1
  - en: "(p / home.adv)"
    fr: "(p / chez.prep :ARG2 (y / je.pron))"
    only: fr-en
    cost: -1
    if_fr: "(v :ARG1 (s / je.pron) :ARG1-of p)"
  - en: "(p / at_home.adv)"
    fr: "(p / chez.prep :ARG2 (y / je.pron))"
    only: fr-en
    cost: -1
    if_fr: "(p :ARG1 (s / je.pron))"
  - en: "(p / home.adv)"
    fr: "(p / chez.prep :ARG2 (y / tu.pron))"
    only: fr-en
    cost: -1
    if_fr: "(v :ARG1 (s / tu.pron) :ARG1-of p)"
  - en: "(p / at_home.adv)"
    fr: "(p / chez.prep :ARG2 (y / tu.pron))"
    only: fr-en
    cost: -1
    if_fr: "(p :ARG1 (s / tu.pron))"
  - en: "(p / home.adv)"
    fr: "(p / chez.prep :ARG2 (y / elle.pron))"
    only: fr-en
    cost: -1
    if_fr: "(v :ARG1 (s / elle.pron) :ARG1-of p)"
  - en: "(p / at_home.adv)"
    fr: "(p / chez.prep :ARG2 (y / elle.pron))"
    only: fr-en
    cost: -1
    if_fr: "(p :ARG1 (s / elle.pron))"
  - en: "(p / home.adv)"
    fr: "(p / chez.prep :ARG2 (y / nous.pron))"
    only: fr-en
    cost: -1
    if_fr: "(v :ARG1 (s / nous.pron) :ARG1-of p)"
  - en: "(p / at_home.adv)"
    fr: "(p / chez.prep :ARG2 (y / nous.pron))"
    only: fr-en
    cost: -1
    if_fr: "(p :ARG1 (s / nous.pron))"
  - en: "(p / home.adv)"
    fr: "(p / chez.prep :ARG2 (y / vous.pron))"
    only: fr-en
    cost: -1
    if_fr: "(v :ARG1 (s / vous.pron) :ARG1-of p)"
  - en: "(p / at_home.adv)"
    fr: "(p / chez.prep :ARG2 (y / vous.pron))"
    only: fr-en
    cost: -1
    if_fr: "(p :ARG1 (s / vous.pron))"
  - en: "(p / home.adv)"
    fr: "(p / chez.prep :ARG2 (y / ils.pron))"
    only: fr-en
    cost: -1
    if_fr: "(v :ARG1 (s / ils.pron) :ARG1-of p)"
  - en: "(p / at_home.adv)"
    fr: "(p / chez.prep :ARG2 (y / ils.pron))"
    only: fr-en
    cost: -1
    if_fr: "(p :ARG1 (s / ils.pron))"
  - en: "(v / go_home.v)"
    fr: "(v / rentrer.v :ARG1-of (p / chez.prep :ARG2 (y / je.pron|tu.pron|il.pron|elle.pron|\
        nous.pron|vous.pron|ils.pron|elles.pron)))"
    only: fr-en
    cost: -1.2
  - en: "(v / go_home.v)"
    fr: "(v / rentrer.v :ARG1-of (p / à_la_maison.adv))"
    only: fr-en
    cost: -0.6
  - en: "(p / home.adv)"
    fr: "(p / chez.prep :ARG2 (y / il.pron))"
    only: fr-en
    cost: -1
    unless_fr: "(v :ARG1 (s / je.pron|tu.pron|nous.pron|vous.pron))"

  # What is "of" beside a noun is "from" beside a verb.
  - en: "(p / from.prep)"
    fr: "(p / de.prep)"
    only: fr-en
    cost: -0.3
    if_fr: "(v / venir.v|revenir.v|partir.v|sortir.v|tomber.v|arriver.v|rentrer.v|sauter.v|\
        recevoir.v|tirer.v|retirer.v|enlever.v :ARG1-of p)"
    unless_fr: "(v :ARG2 z)"
  - en: "(p / with.prep)"
    fr: "(p / de.prep)"
    only: fr-en
    cost: 0.6
    if_fr: "(v / *.v|*.adj :ARG1-of p)"
    unless_fr: "(p :ARG2 (y :class place|human|time))"
  - en: "(p / from.prep)"
    fr: "(p / de.prep)"
    only: fr-en
    cost: -0.3
    if_fr: "(p :tense t :ARG2 (y :class place))"
  - en: "(p / from.prep)"
    fr: "(p / de.prep)"
    only: fr-en
    cost: -0.3
    if_fr:
      - "(n / lettre.n|message.n|cadeau.n|appel.n|nouvelle.n|réponse.n :ARG1-of p)"
      - "(p :ARG2 (y :class human))"
  - en: "(p / about.prep)"
    fr: "(p / de.prep)"
    only: fr-en
    cost: -0.2
    if_fr: "(v / parler.v|discuter.v|s'entretenir.v|dire.v|penser.v|savoir.v|se_plaindre.v|\
        s'inquiéter.v :ARG1-of p)"
  - en: "(p / by.prep)"
    fr: "(p / de.prep)"
    only: fr-en
    cost: -0.7
    if_fr: ["(n / roman.n|poème.n|tableau.n|chanson.n :det indef :ARG1-of p)", "(p :ARG2 y)"]
    unless_fr: "(y :number m)"
  - en: "(p / to.prep)"
    fr: "(p / de.prep)"
    cost: -0.5
    if_en: "(n / way.n|road.n|key.n|door.n|entrance.n|path.n :ARG1-of p)"
    if_fr: ["(n / chemin.n|route.n :ARG1-of p)", "(p :ARG2 (y :class place))"]
  - en: "(p / from.prep)"
    fr: "(p / en_provenance_de.prep|de_la_part_de.prep)"
    only: fr-en
    cost: 0.1
  - {en: "(p / during.prep)", fr: "(p / au_cours_de.prep)", only: fr-en}
  - {en: "(p / around.prep)", fr: "(p / aux_alentours_de.prep)", only: fr-en}
  - {en: "(p / instead_of.prep)", fr: "(p / à_la_place_de.prep)", only: fr-en}
  - en: "(p / for.prep)"
    fr: "(p / de.prep)"
    cost: -0.5
    if_en: "(n / reason.n|desire.n|need.n|number.n|excuse.n :ARG1-of p)"
    if_fr: "(n / raison.n :ARG1-of p)"
  - en: "(p / in.prep)"
    fr: "(p / de.prep)"
    only: fr-en
    cost: -0.5
    if_fr:
      - "(n :ARG1-of (a :degree superlative) :ARG1-of p)"
      - "(p :ARG2 (y / classe.n|famille.n|équipe.n|groupe.n|histoire.n))"
  - en: "(p / on.prep)"
    fr: "(p / à.prep)"
    only: en-fr
    cost: -0.5
    if_en: "(p :ARG2 (y / page.n|piano.n|guitar.n|line.n))"
    unless_en: "(v / put.v|place.v|lay.v|sit.v|stand.v|write.v :ARG1-of p)"
  - en: "(p / through.prep)"
    fr: "(p / par.prep)"
    only: fr-en
    cost: -0.5
    if_fr: "(p :ARG2 (y / fenêtre.n|porte.n|trou.n))"
  - en: "(p / out_of.prep)"
    fr: "(p / de.prep)"
    only: en-fr
    cost: -0.5
    if_en: "(v / *.v :ARG1-of p)"
  - en: "(p / in.prep)"
    fr: "(p / de.prep)"
    cost: -0.5
    if_en: "(n :ARG1-of (a :degree superlative) :ARG1-of p)"
    if_fr: ["(n :ARG1-of (a :degree superlative) :ARG1-of p)", "(p :ARG2 (y :class place))"]
  - en: "(p / about.prep)"
    fr: "(p / sur.prep)"
    cost: -0.5
    if_en: "(n / book.n|article.n|movie.n|question.n|information.n|report.n|story.n|opinion.n|\
        truth.n :ARG1-of p)"
    if_fr: "(n / livre.n|article.n|film.n|question.n|information.n|opinion.n|vérité.n :ARG1-of p)"
    unless_fr: "(p :ARG2 (y / table.n|bureau.n|étagère.n|lit.n|sol.n))"

  # Nouns that choose their own preposition.
  - en: "(p / at.prep)"
    fr: "(p / dans.prep)"
    only: en-fr
    cost: -0.3
    if_en: "(p :ARG2 (y :class place :det indef))"
  - en: "(p / at.prep)"
    fr: "(p / dans.prep)"
    only: en-fr
    cost: -0.3
    if_en: "(p :ARG2 (y :class place :quant q))"
  - en: "(p / on.prep :ARG2 (y / floor.n))"
    fr: "(p / à.prep :ARG2 (y / étage.n))"
    only: en-fr
    cost: -1
    if_en: "(y :ARG1-of (a / first.adj|second.adj|third.adj|fourth.adj|fifth.adj|sixth.adj|\
        seventh.adj|eighth.adj|ninth.adj|tenth.adj|top.adj|same.adj))"
  - en: "(p / in.prep)"
    fr: "(p / à.prep)"
    cost: -0.5
    if_en: "(p :ARG2 (y / hospital.n|sun.n|shade.n|countryside.n|bed.n|school.n|college.n|\
        office.n|library.n|north.n|south.n|east.n|west.n :det def|none))"
    if_fr: "(p :ARG2 (y / hôpital.n|soleil.n|ombre.n|campagne.n|lit.n|monde.n|main.n))"
    unless_fr: "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|\
        se_rendre.v|emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|\
        inviter.v|apporter.v|monter.v|descendre.v :ARG1-of p)"
  - en: "(p / on.prep)"
    fr: "(p / à.prep)"
    cost: -0.5
    if_en: "(p :ARG2 (y / tv.n|television.n|radio.n|phone.n|telephone.n|menu.n|farm.n))"
    if_fr: "(p :ARG2 (y / télé.n|télévision.n|radio.n|téléphone.n|mur.n|plafond.n|menu.n|étage.n))"
  - en: "(p / on.prep)"
    fr: "(p / dans.prep)"
    cost: -0.5
    if_en: "(p :ARG2 (y / train.n|bus.n|plane.n|street.n|subway.n|team.n))"
    if_fr: "(p :ARG2 (y / train.n|bus.n|avion.n|métro.n|équipe.n))"
  - en: "(p / in.prep)"
    fr: "(p / sur.prep)"
    cost: -0.5
    if_en: "(p :ARG2 (y / picture.n|photo.n|photograph.n))"
    if_fr: "(p :ARG2 (y / photo.n|photographie.n))"
  - en: "(p / in.prep)"
    fr: "(p / sous.prep)"
    cost: -0.5
    if_en: "(p :ARG2 (y / rain.n|shower.n))"
    if_fr: "(p :ARG2 (y / pluie.n|douche.n))"
  - en: "(y :det mass)"
    fr: "(y :det def)"
    cost: -0.5
    if_en: "(v / watch.v :ARG2 (y / tv.n|television.n))"
    if_fr: "(v / regarder.v :ARG2 (y / télé.n|télévision.n))"
  - en: "(y :det mass)"
    fr: "(y :det def)"
    cost: -0.5
    if_en:
      - "(y / tv.n|television.n|work.n)"
      - "(p / on.prep|at.prep|to.prep|after.prep|before.prep|from.prep :ARG2 y)"
    if_fr: ["(y / télé.n|télévision.n|travail.n)", "(p / à.prep|après.prep|avant.prep :ARG2 y)"]
    unless_fr: ["(y :ARG1-of m)", "(y :rel r)"]

  # At school, à l'école. In prison, en prison.
  - en: "(y :det none)"
    fr: "(y :det def)"
    only: en-fr
    cost: -0.5
    if_en:
      - "(p / *.prep :ARG2 y)"
      - "(y / school.n|church.n|college.n|court.n|high_school.n|camp.n|bed.n|prison.n|jail.n|\
        town.n|class.n|vacation.n|holiday.n)"
  - en: "(y :det none)"
    fr: "(y :det def)"
    only: fr-en
    cost: -0.5
    if_fr:
      - "(p / à.prep|après.prep|avant.prep :ARG2 y)"
      - "(y / école.n|église.n|lit.n|lycée.n|université.n :number sg)"
    unless_fr: ["(y :ARG1-of m)", "(y :rel r)"]
  - en: "(p / in.prep|to.prep|on.prep)"
    fr: "(p / en.prep)"
    only: en-fr
    cost: -1.5
    if_en: "(p :ARG2 (y / prison.n|jail.n|town.n|class.n|vacation.n|holiday.n :det none))"
  - en: "(p / to.prep)"
    fr: "(p / en.prep)"
    only: fr-en
    cost: -0.3
    if_fr:
      - "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|se_rendre.v|\
        emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|\
        apporter.v|monter.v|descendre.v|mettre.v :ARG1-of p)"
      - "(p :ARG2 (y / prison.n|ville.n|classe.n))"
  - en: "(p / on.prep)"
    fr: "(p / en.prep)"
    only: fr-en
    cost: -0.3
    if_fr: "(p :ARG2 (y / vacances.n|voyage.n|grève.n|feu.n))"
  - en: "(p / by_means.prep)"
    fr: "(p / par.prep)"
    cost: -0.5
    if_en: "(p :ARG2 (y / phone.n|telephone.n|email.n|check.n|credit_card.n))"

  # After "en" and "avec", French has no article.
  - {en: "(p / in.prep)", fr: "(p / en.prep)", only: fr-en, cost: 0.1}
  - en: "(p / in.prep|into.prep :ARG2 (y :det mass))"
    fr: "(p / en.prep :ARG2 (y :det none))"
    only: en-fr
    cost: -3
    if_en: "(y / french.n|english.n|japanese.n|chinese.n|german.n|spanish.n|italian.n|russian.n|\
        portuguese.n|arabic.n|korean.n|latin.n|greek.n|dutch.n|esperanto.n|danger.n|peace.n|\
        silence.n|detail.n|theory.n|practice.n|cash.n)"
  - en: "(p / into.prep)"
    fr: "(p / en.prep)"
    only: fr-en
    cost: -0.3
    if_fr: "(v / traduire.v|transformer.v|changer.v|se_transformer.v|diviser.v :ARG1-of p)"
  - en: "(y :det mass)"
    fr: "(y :det none)"
    only: fr-en
    cost: -0.1
    if_fr: "(p / en.prep|avec.prep|par.prep|en_tant_que.prep :ARG2 y)"
  - en: "(y :det indef)"
    fr: "(y :det none)"
    only: fr-en
    cost: 0.2
    if_fr: "(p / en.prep|par.prep|en_tant_que.prep :ARG2 y)"
  - en: "(p / with.prep :ARG2 (y :det mass))"
    fr: "(p / avec.prep :ARG2 (y :det none))"
    only: en-fr
    cost: -1.5
    if_en: "(y / pleasure.n|care.n|patience.n|joy.n|difficulty.n|enthusiasm.n|respect.n|\
        courage.n|confidence.n|interest.n|pride.n|ease.n|caution.n)"
  - en: "(p / as.prep :ARG2 (y :det indef))"
    fr: "(p / en_tant_que.prep :ARG2 (y :det none))"
    only: en-fr
    cost: -0.5
  - {en: "(p / as.prep)", fr: "(p / comme.prep)", only: en-fr, cost: 0.3}

  # Before a gerund.
  - en: "(p / by.prep)"
    fr: "(p / en_faisant.prep)"
    only: en-fr
    cost: -1
    if_en: "(p :ARG2 (v / *.v))"
  - en: "(p / after.prep :ARG2 v)"
    fr: "(p / après.prep :ARG2 (v :perfect +))"
    cost: -1
    if_en: "(v / *.v|*.adj)"
    unless_en: "(v :perfect +)"
  - {en: "(p / participial.prep)", fr: "(p / participe.prep)", if_en: "(p :position front)"}
  - {en: "(p / participial.prep)", fr: "(p / en_faisant.prep)", only: en-fr, cost: 0.2}
  - en: "(p / participial.prep)"
    fr: "(p / à_faire.prep)"
    cost: {en-fr: -0.5, fr-en: 1.5}
    if_en: "(v / spend.v|waste.v|sit.v|stay.v|stand.v :ARG1-of p)"
  - en: "(p / participial.prep)"
    fr: "(p / à_faire.prep)"
    only: fr-en
    cost: -1
    if_fr: "(v / passer.v|perdre.v|rester.v|consacrer.v|gaspiller.v :ARG1-of p)"
  - en: "(p / about.prep)"
    fr: "(p / pour.prep)"
    only: en-fr
    cost: 1
    if_en: "(p :ARG2 (v / *.v))"
