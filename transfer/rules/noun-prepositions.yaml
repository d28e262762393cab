# The preposition that a noun selects: the key to the door, la clé de la porte.
format: 1

rules:
  - en: "(p / to.prep)"
    fr: "(p / de.prep)"
    mainly: en-fr
    cost: -1.2
    if_en: "(x / key.n|entrance.n|door.n|secret.n|heir.n|way.n|road.n|path.n|lyrics.n|sequel.n|\
      witness.n|successor.n|assistant.n|secretary.n|adviser.n|end.n|guide.n|approach.n :ARG1-of p)"
  - en: "(p / to.prep)"
    fr: "(p / de.prep)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x / clé.n|entrée.n|solution.n|héritier.n|chemin.n :ARG1-of p)"
    unless_fr: ["(p :ARG2 (y :class human|pronoun))", "(p :ARG2 (y :det mass|none))"]
  - en: "(p / to.prep)"
    fr: "(p / à.prep)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x / réponse.n|solution.n|accès.n|invitation.n|menace.n|objection.n|réaction.n|\
      exception.n|alternative.n|obstacle.n|contribution.n|insulte.n|hommage.n|référence.n|\
      allusion.n|attention.n|allergie.n|droit.n|introduction.n|retour.n|lettre.n|dommage.n|\
      dégât.n|opposition.n|résistance.n|dépendance.n|fidélité.n|abonnement.n|ressemblance.n|\
      offense.n :ARG1-of p)"
    unless_fr: "(p :ARG2 (y :class time))"
  - en: "(p / for.prep)"
    fr: "(p / de.prep)"
    mainly: en-fr
    cost: -1.2
    if_en: "(x / reason.n|need.n|demand.n|request.n|recipe.n|desire.n|motive.n|explanation.n|\
      search.n|cause.n|responsibility.n|application.n|thirst.n|quest.n|hope.n|chance.n|name.n|\
      formula.n|basis.n|symbol.n|date.n|receipt.n|bill.n :ARG1-of p)"
    unless_en: "(p :ARG2 (y :class human|pronoun|time))"
  - en: "(p / for.prep)"
    fr: "(p / de.prep)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x / raison.n|besoin.n|demande.n|recette.n|désir.n|motif.n|responsabilité.n|soif.n|\
      recherche.n|quête.n|respect.n :ARG1-of p)"
    unless_fr: ["(p :ARG2 (y :class human|pronoun))", "(x :det none)"]
  - en: "(p / for.prep)"
    fr: "(p / contre.prep)"
    mainly: en-fr
    cost: -1.2
    if_en: "(x / cure.n|remedy.n|medicine.n|vaccine.n|treatment.n|pill.n|drug.n|medication.n \
      :ARG1-of p)"
    unless_en: "(p :ARG2 (y :class human|pronoun|time))"
  - en: "(p / for.prep)"
    fr: "(p / contre.prep|à.prep)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x / remède.n|médicament.n|traitement.n|pilule.n|sirop.n :ARG1-of p)"
    unless_fr: "(p :ARG2 (y :class human|pronoun|time|place))"
  - en: "(p / in.prep)"
    fr: "(p / de.prep)"
    mainly: en-fr
    cost: -1.2
    if_en: "(x / increase.n|decrease.n|rise.n|drop.n|fall_drop.n|decline.n|change.n|reduction.n|\
      improvement.n|difference.n|growth.n|cut.n|lesson.n|course.n :ARG1-of p)"
    unless_en: "(p :ARG2 (y :class place|time))"
  - en: "(p / in.prep)"
    fr: "(p / de.prep)"
    mainly: fr-en
    cost: -0.4
    if_fr:
      - "(x / augmentation.n|hausse.n|baisse.n|diminution.n|amélioration.n :det indef :ARG1-of p)"
      - "(p :ARG2 (y :det def))"
  - en: "(p / in.prep)"
    fr: "(p / pour.prep)"
    mainly: en-fr
    cost: -1.2
    if_en: "(x / interest.n :ARG1-of p)"
  - en: "(p / in.prep)"
    fr: "(p / pour.prep)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x / intérêt.n :ARG1-of p)"
    unless_fr: "(p :ARG2 (y :class human|pronoun))"
  - en: "(p / in.prep)"
    fr: "(p / en.prep)"
    mainly: en-fr
    cost: -1.2
    if_en: "(x / faith.n|belief.n|confidence.n|trust.n :ARG1-of p)"
  - en: "(p / in.prep :ARG2 (y :det mass))"
    fr: "(p / en.prep :ARG2 (y :det none))"
    mainly: en-fr
    cost: -1.5
    if_en: "(x / degree.n|master's_degree.n|bachelor's_degree.n|doctorate.n|phd.n|expert.n|\
      specialist.n|grade.n|mark.n|progress.n|diploma.n|graduate.n :ARG1-of p)"
  - en: "(p / in.prep)"
    fr: "(p / à.prep)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x / participant.n|participation.n|douleur.n :ARG1-of p)"
  - en: "(p / of.prep)"
    fr: "(p / sur.prep)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x / vue.n :ARG1-of p)"
  - en: "(p / of.prep)"
    fr: "(p / sur.prep)"
    mainly: en-fr
    cost: -0.6
    if_en: ["(x / view.n :ARG1-of p)", "(p :ARG2 (y :class place))"]
  - en: "(p / about.prep)"
    fr: "(p / sur.prep)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x / livre.n|histoire.n|film.n|article.n|question.n|information.n|renseignement.n|\
      documentaire.n|roman.n|chanson.n|poème.n|rumeur.n|vérité.n|blague.n|doute.n|détail.n|\
      discussion.n|mensonge.n|remarque.n :ARG1-of p)"
    unless_fr: "(p :ARG2 (y / table.n|bureau.n|étagère.n|lit.n|sol.n|chaise.n|banc.n|canapé.n|\
      mur.n|internet.n|page.n|écran.n|ordinateur.n|site.n|téléphone.n|tête.n|genou.n))"
  - en: "(p / about.prep)"
    fr: "(p / sur.prep)"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / book.n|story.n|movie.n|film.n|article.n|question.n|information.n|documentary.n|\
      novel.n|song.n|poem.n|rumor.n|truth.n|joke.n|doubt.n|detail.n|fact.n|report.n|essay.n|\
      lecture.n|opinion.n|theory.n|comment.n|remark.n|lie.n|program.n :ARG1-of p)"
  - en: "(p / from.prep)"
    fr: "(p / de.prep)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x / lettre.n|message.n|appel.n|coup_de_fil.n|courriel.n|e-mail.n|cadeau.n|réponse.n|\
        carte_postale.n|invitation.n|colis.n|visite.n|mot.n|sms.n|texto.n|nouvelle.n|télégramme.n|\
        citation.n|aide.n :det indef|mass :ARG1-of p)"
      - "(p :ARG2 (y :class human|pronoun))"
    unless_fr: "(p :ARG2 (y :det none|mass))"
  - en: "(p / by.prep)"
    fr: "(p / de.prep)"
    mainly: fr-en
    cost: -0.6
    if_fr:
      - "(x / roman.n|tableau.n|poème.n|symphonie.n|sonate.n|œuvre.n|pièce_de_théâtre.n|opéra.n \
        :det indef :ARG1-of p)"
      - "(p :ARG2 (y :class human))"
    unless_fr: "(p :ARG2 (y :number n))"
  - en: "(p / by.prep)"
    fr: "(p / de.prep)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(x / novel.n|book.n|painting.n|poem.n|song.n|symphony.n|work.n|play.n|opera.n|movie.n|\
        film.n|article.n|story.n|picture.n :ARG1-of p)"
      - "(p :ARG2 (y :class human))"
  - en: "(p / with.prep)"
    fr: "(p / à.prep)"
    mainly: fr-en
    cost: -0.6
    if_fr:
      - "(x / fille.n|homme.n|femme.n|garçon.n|dame.n|type_homme.n|enfant.n|chat.n|chien.n|\
        maison.n :ARG1-of p)"
      - "(p :ARG2 (y / cheveux.n|cheveu.n|œil.n|barbe.n|lunettes.n|chapeau.n|toit.n|poil.n|peau.n|\
        visage.n :det def))"
  - en: "(p / to.prep)"
    fr: "(p / pour.prep)"
    mainly: en-fr
    cost: -1.2
    if_en: "(x / threat.n|danger.n|surprise.n|mystery.n|shock.n|burden.n|risk.n|disappointment.n|\
      comfort.n|inspiration.n|train.n|flight.n|ticket.n|bus.n|plane.n :ARG1-of p)"
  - en: "(p / for.prep)"
    fr: "(p / à.prep)"
    mainly: en-fr
    cost: -1
    if_en: "(x / candidate.n|alternative.n|substitute.n :ARG1-of p)"
