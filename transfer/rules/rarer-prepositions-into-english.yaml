# The English for "par", "avec", "dans" and rarer prepositions, by their neighbours.
format: 1

rules:
  - en: "(x / from.prep)"
    fr: "(x / depuis.prep)"
    mainly: fr-en
    cost: -1.4
    if_fr: "(v / traduire.v|superviser.v|appeler.v|téléphoner.v|commander.v|envoyer.v|observer.v|\
      regarder.v :ARG1-of x)"
    unless_fr:
      - "(x :ARG2 (y :class time))"
      - "(y / *.adv)"
      - "(y / début.n|enfance.n|accident.n|guerre.n)"
  - en: "(v / start.v :ARG1-of (p / at.prep :ARG2 y))"
    fr: "(v / commencer_par.v :ARG2 y)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(y / commencement.n|début.n)"
  - {en: "(x / on.prep)", fr: "(x / par.prep)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG2 (y / nuit.n|jour.n|journée.n|matin.n|soir.n|matinée.n|soirée.n|\
       après-midi.n :det indef))"}
  - en: "(x / in.prep)"
    fr: "(x / par.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(x :ARG2 (y / aspect.n|côté.n))", "(y :number pl)"]
  - en: "(x / from.prep)"
    fr: "(x / par.prep)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(v / apprendre.v|savoir.v|entendre.v :ARG1-of x)"
      - "(x :ARG2 (y / qui.pron|ami.n|voisin.n))"
  - en: "(x / interested.adj :ARG1 s :ARG2 y :hint-voice active)"
    fr: "(x / intéresser.v :ARG1 y :ARG2 s)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :voice passive)"
  - en: "(x / attract.v :ARG2 s :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / attirer.v :ARG1 y :ARG2 s)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :voice passive)", "(s :class human|pronoun)", "(y :class human)"]
  - en: "(v :ARG1-of (x / through.prep :ARG2 (y / window.n :det def :number sg)))"
    fr: "(v :ARG1-of (x / par_la_fenêtre.adv))"
    mainly: fr-en
    cost: -2
    if_fr: "(v / entrer.v|s'introduire.v|passer.v|rentrer.v|pénétrer.v)"
  - en: "(x / to.prep)"
    fr: "(x / avec.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / gentil.adj|méchant.adj|poli.adj|impoli.adj|grossier.adj|aimable.adj|cruel.adj|\
        sympa.adj|désagréable.adj|odieux.adj :ARG1-of x)"
      - "(x :ARG2 (y :class human|animal|pronoun))"
  - en: "(x / in.prep)"
    fr: "(x / avec.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(x :ARG2 (y / robe.n|costume.n|vêtement.n|tenue.n|jupe.n|chemise.n|manteau.n|\
        uniforme.n))"
      - "(v / joli.adj|beau.adj|élégant.adj|mignon.adj|ridicule.adj|superbe.adj|dormir.v \
        :ARG1-of x)"
  - {en: "(x / in.prep)", fr: "(x / avec.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG2 (y / voix.n|ton.n :det indef))"}
  - en: "(x / on.prep)"
    fr: "(x / avec.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(x :ARG2 (y / budget.n))", "(v / voyager.v|vivre.v|travailler.v :ARG1-of x)"]
  - {en: "(x / with.prep)", fr: "(x / après.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / en_colère.adj|fâché.adj|furieux.adj :ARG1-of x)"}
  - {en: "(x / from.prep)", fr: "(x / auprès_de.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / prendre_conseil.v|demander_conseil.v|se_renseigner.v|apprendre.v|conseil.n \
       :ARG1-of x)"}
  - {en: "(x / next_to.prep)", fr: "(x / auprès_de.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / s'asseoir.v|s'allonger.v|s'agenouiller.v|se_coucher.v|assis.adj :ARG1-of x)"}
  - {en: "(x / over.prep)", fr: "(x / au-dessus_de.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / voler.v|voler_dérober.v|sauter.v|passer.v|planer.v|construire.v|survoler.v|\
       pont.n :ARG1-of x)"}
  - en: "(x / over.prep)"
    fr: "(x / autour_de.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(x :ARG2 (y / bière.n|verre.n|café.n|tasse.n|repas.n|thé.n))"
      - "(v / discuter.v|discuter_avec.v|parler.v|parler_de.v|bavarder.v :ARG1-of x)"
  - {en: "(x / against.prep)", fr: "(x / face_à.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / s'affaiblir.v|baisser.v|chuter.v|monter.v|perdre.v|gagner.v|se_renforcer.v \
       :ARG1-of x)"}
  - {en: "(x / in_front_of.prep)", fr: "(x / face_à.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG2 (y / feu.n|cheminée.n|miroir.n|télévision.n|public.n|caméra.n))"}
  - {en: "(x / in.prep)", fr: "(x / sous.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG2 (y / averse.n|orage.n|tempête.n|douche.n))"}
  - {en: "(x / by.prep)", fr: "(x / selon.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG2 (y / norme.n|critère.n|standard.n))"}
  - {en: "(x / in.prep)", fr: "(x / selon.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG2 (y / expérience.n))"}
  - {en: "(x / judging_by.prep)", fr: "(x / d'après.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG2 (y / apparence.n|accent.n|expression.n|visage.n|ciel.n|air.n))"}
  - {en: "(x / off.prep)", fr: "(x / hors_de.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG2 (y / local.n|locaux.n|terrain.n|route.n|scène.n))"}
  - {en: "(x / on.prep)", fr: "(x / lors_de.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG2 (y / rencard.n|rendez-vous.n|voyage.n|visite.n))"}
  - en: "(x / until.prep)"
    fr: "(x / jusque.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(x :ARG2 (y / retour.n|arrivée.n|départ.n|mariage.n|retraite.n|aube.n))"
      - "(y :poss z)"
  - en: "(x / between.prep)"
    fr: "(x / entre.prep)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (y / vous.pron|nous.pron))"
    unless_fr: "(v / parler.v|discuter.v|se_disputer.v|partager.v :ARG1-of x)"
  - en: "(x / like.prep)"
    fr: "(x / comme.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(x :ARG2 (y :det indef :number pl))", "(v / travailler.v :ARG1-of x)"]
  - en: "(x / like.prep)"
    fr: "(x / comme.prep)"
    mainly: fr-en
    cost: -1
    if_fr: ["(n :number k :ARG1-of x)", "(x :ARG2 (y :class human|pronoun))"]
  - en: "(x / like.prep)"
    fr: "(x / comme.prep)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :ARG2 (y / celui.n|ceci.pron))", "(n :number k :ARG1-of x)"]
  - en: "(x / as.prep)"
    fr: "(x / comme.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / interpréter.v|comprendre.v|traiter_de.v|qualifier.v|classer.v|regarder.v :ARG1-of \
        x)"
      - "(v :ARG2 z)"
    unless_fr: "(x :ARG2 (y :class human|animal))"
  - {en: "(x / for.prep)", fr: "(x / en_tant_que.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG2 (y / dessert.n|entrée.n|petit_déjeuner.n|dîner.n))"}
  - en: "(x / to.prep)"
    fr: "(x / dans.prep)"
    mainly: fr-en
    cost: -1.4
    if_fr: ["(x :ARG2 (y / mesure.n))", "(y :det indef)"]
  - en: "(x / on.prep)"
    fr: "(x / dans.prep)"
    mainly: fr-en
    cost: -0.9
    if_fr: "(x :ARG2 (y / herbe.n|ferme.n))"
    unless_fr: "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|\
      se_rendre.v|emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|\
      apporter.v|monter.v|descendre.v|se_précipiter.v|s'enfuir.v|mener.v|ramener.v|accompagner.v|\
      transporter.v|rapporter.v|porter.v|aller_faire.v|se_rendre_à_pied.v|voyager.v|exiler.v \
      :ARG1-of x)"
  - en: "(x / in.prep)"
    fr: "(x / dans.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :ARG2 (y / soirée.n|matinée.n|cas.n|zone.n|annuaire.n|dictionnaire.n))"
    unless_fr: "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|\
      se_rendre.v|emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|\
      apporter.v|monter.v|descendre.v|se_précipiter.v|s'enfuir.v|mener.v|ramener.v|accompagner.v|\
      transporter.v|rapporter.v|porter.v|aller_faire.v|se_rendre_à_pied.v|voyager.v|exiler.v \
      :ARG1-of x)"
  - {en: "(x / on.prep)", fr: "(x / dans.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG2 (y / nuit.n :ARG1-of (p / de.prep :ARG2 (z :date d))))"}
  - en: "(x / during.prep)"
    fr: "(x / dans.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :ARG2 (y / journée.n :det def))"
    unless_fr: "(y :ARG1-of m)"
  - en: "(x / down.prep)"
    fr: "(x / dans.prep)"
    mainly: fr-en
    cost: -1.4
    if_fr: ["(v / tomber.v|dégringoler.v :ARG1-of x)", "(x :ARG2 (y / escalier.n|marche.n))"]
  - en: "(x / into.prep)"
    fr: "(x / dans.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(v / parler.v|crier.v :ARG1-of x)", "(x :ARG2 (y / microphone.n|micro.n|téléphone.n))"]
  - en: "(x / into.prep)"
    fr: "(x / dans.prep)"
    mainly: fr-en
    cost: -1
    if_fr: ["(v / revenir.v|entrer.v :ARG1-of x)", "(x :ARG2 (y / vie.n))"]
  - en: "(x / from.prep)"
    fr: "(x / dans.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(v / choisir.v :ARG1-of x)", "(x :ARG2 (y / garde-robe.n|liste.n|menu.n|catalogue.n))"]
  - en: "(x / at.prep)"
    fr: "(x / dans.prep)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(v / étudier.v|enseigner.v :ARG1-of x)"
      - "(x :ARG2 (y / \"Harvard\"|\"Oxford\"|\"Yale\"|\"Cambridge\"|\"Stanford\"))"
  - en: "(x / arrive.v :ARG1-of (p / at.prep :ARG2 y))"
    fr: "(x / arriver_à.v :ARG2 y)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(y :class place :number n)"
    unless_fr: "(y / ville.n|pays.n|village.n|capitale.n)"
  - en: "(x / by.prep :ARG2 (y / self.pron))"
    fr: "(x / par.prep :ARG2 (y / se.pron))"
    mainly: fr-en
    cost: -1.5
  - en: "(x / to.prep)"
    fr: "(x / dans.prep)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(v / aller.v|se_rendre.v :ARG1-of x)", "(x :ARG2 (y :of (z :class place)))"]
  - en: "(x / into.prep)"
    fr: "(x / dans.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(v / conduire.v|rentrer.v|garer.v :ARG1-of x)", "(x :ARG2 (y / garage.n))"]
    unless_fr: "(v / garer.v)"
  - en: "(x / in.prep)"
    fr: "(x / dans.prep)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(v / douleur.n :ARG1-of x)", "(x :ARG2 (y / dos.n))"]
  - en: "(x / with.prep)"
    fr: "(x / en_matière_de.prep)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :ARG2 (y / argent.n))", "(v / négligent.adj|prudent.adj|généreux.adj :ARG1-of x)"]
  - en: "(x / like.prep)"
    fr: "(x / comme.prep)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x :ARG2 y)"
    unless_fr:
      - "(v / considérer.v|voir.v|utiliser.v|travailler.v|choisir.v|décrire.v|présenter.v|\
        reconnaître.v|servir.v|engager.v|embaucher.v|définir.v|percevoir.v|prendre.v|employer.v|\
        accepter.v|désigner.v|interpréter.v|classer.v|connu.adj :ARG1-of x)"
      - "(v / considérer.v|voir.v|utiliser.v|choisir.v|décrire.v|présenter.v|prendre.v :ARG2 (n \
        :ARG1-of x))"
  - {en: "(x / like.prep)", fr: "(x / comme.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / voir.v|connaître.v|rencontrer.v|choisir.v|engager.v :ARG1-of x :ARG2 (n / \
       quelqu'un.pron|personne.pron|rien.pron|quelque_chose.pron|qui_que_ce_soit.pron|\
       quoi_que_ce_soit.pron))"}
