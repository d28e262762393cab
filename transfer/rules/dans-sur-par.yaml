# The English for the other French prepositions, by what governs or follows them.
format: 1

rules:
  - {en: "(x / into.prep)", fr: "(x / dans.prep)", mainly: fr-en, cost: -0.6,
     if_fr: [
       "(v / rentrer.v|s'introduire.v|lancer.v|traduire.v|transformer.v|pousser.v|glisser.v|\
         introduire.v|insérer.v|se_jeter.v|se_glisser.v|emménager.v|retourner.v|remonter.v \
         :ARG1-of x)",
       "(y :number n)"],
     unless_fr: "(x :ARG2 (y :class time))"}
  - {en: "(x / on.prep)", fr: "(x / dans.prep)", mainly: fr-en, cost: -0.2,
     if_fr: "(x :ARG2 (y / assiette.n|escalier.n|ferme.n|île.n|liste.n|planète.n|cou.n|étagère.n|\
       bateau.n|navire.n))"}
  - {en: "(x / at.prep)", fr: "(x / dans.prep)", mainly: fr-en, cost: -0.15,
     if_fr: "(x :ARG2 (y / réunion.n|fête.n|soirée.n|université.n))"}
  - {en: "(x / for.prep)", fr: "(x / dans.prep)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG2 (y / but.n))"}
  - {en: "(x / under.prep)", fr: "(x / dans.prep)", mainly: fr-en, cost: -0.15,
     if_fr: "(x :ARG2 (y / circonstance.n))"}
  - {en: "(x / on.prep)", fr: "(x / dans.prep)", mainly: fr-en, cost: -0.12,
     if_fr: "(x :ARG2 (y / équipe.n|comité.n))"}
  - {en: "(x / from.prep)", fr: "(x / dans.prep)", mainly: fr-en, cost: -0.8,
     if_fr: [
       "(v / boire.v|manger.v|prendre.v|voler.v :ARG1-of x)",
       "(x :ARG2 (y / verre.n|tasse.n|bouteille.n|bol.n|poche.n|tiroir.n|portefeuille.n|\
         caisse.n))"]}
  - {en: "(x / about.prep)", fr: "(x / sur.prep)", mainly: fr-en, cost: -0.6,
     if_fr: "(v / savoir.v|apprendre.v|connaître.v|dire.v|écrire.v|lire.v|mentir.v|se_tromper.v|\
       interroger.v|se_renseigner.v|raconter.v|histoire.n|doute.n|détail.n|rumeur.n|\
       renseignement.n|plainte.n|réclamation.n|chanson.n|poème.n|roman.n|documentaire.n|blague.n|\
       idée.n|question.n :ARG1-of x)",
     unless_fr: "(x :ARG2 (y / lèvre.n|liste.n|ordinateur.n|visage.n|panneau.n|table.n|bureau.n|\
       mur.n|tableau.n|papier.n|feuille.n|page.n|carte.n|lit.n|sol.n|écran.n|route.n))"}
  - {en: "(x / in.prep)", fr: "(x / sur.prep)", mainly: fr-en, cost: -0.17,
     if_fr: "(x :ARG2 (y / parking.n|place.n|journal.n|siège.n|fauteuil.n :poss z))"}
  - {en: "(x / in.prep)", fr: "(x / sur.prep)", mainly: fr-en, cost: -0.17,
     if_fr: "(x :ARG2 (y / parking.n|place.n|fauteuil.n|image.n))"}
  - {en: "(x / at.prep)", fr: "(x / sur.prep)", mainly: fr-en, cost: -0.8,
     if_fr: [
       "(v / tirer.v|jeter.v|lancer.v|pointer.v|braquer.v|crier.v|hurler.v :ARG1-of x)",
       "(x :ARG2 (y :class human|pronoun|animal))"]}
  - {en: "(x / at.prep)", fr: "(x / sur.prep)", mainly: fr-en, cost: -0.17,
     if_fr: "(x :ARG2 (y / lieu.n))"}
  - {en: "(x / by.prep)", fr: "(x / sur.prep)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / juger.v :ARG1-of x)"}
  - {en: "(x / out_of.prep)", fr: "(x / sur.prep)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG2 (y / *.num|*0|*1|*2|*3|*4|*5|*6|*7|*8|*9))",
     unless_fr: "(y :of z)"}
  - {en: "(x / of.prep)", fr: "(x / sur.prep)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / vue.n :ARG1-of x)"}
  - {en: "(x / over.prep)", fr: "(x / sur.prep)", mainly: fr-en, cost: -0.6,
     if_fr: "(v / avantage.n|contrôle.n|pouvoir.n|victoire.n|pont.n|régner.v|trébucher.v \
       :ARG1-of x)"}
  - {en: "(x / in.prep)", fr: "(x / sur.prep)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG2 (y / ton.n))"}
  - {en: "(x / with.prep)", fr: "(x / par.prep)", mainly: fr-en, cost: -1,
     if_fr: "(v / commencer.v|finir.v|terminer.v|débuter.v|se_terminer.v :ARG1-of x)"}
  - en: "(x / out_of.prep :ARG2 (y :det mass))"
    fr: "(x / par.prep :ARG2 (y :det none))"
    mainly: fr-en
    cost: -2
    if_fr: "(y / gentillesse.n|pitié.n|amour.n|peur.n|respect.n|jalousie.n|nécessité.n|\
        politesse.n|ignorance.n|bonté.n|dépit.n|vanité.n|orgueil.n)"
  - {en: "(x / on.prep)", fr: "(x / par.prep)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG2 (y / nuit.n|jour.n|journée.n|matin.n|soir.n|matinée.n|soirée.n :det indef))"}
  - {en: "(x / in.prep)", fr: "(x / par.prep)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG2 (y / temps.n|chaleur.n|froid.n))"}
  - {en: "(x / through.prep)", fr: "(x / par.prep)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / passer.v|entrer.v|sortir.v|respirer.v|regarder.v|s'échapper.v|s'enfuir.v \
       :ARG1-of x)",
     unless_fr: "(v :voice passive)"}
  - {en: "(x / to.prep)", fr: "(x / pour.prep)", mainly: fr-en, cost: -0.6,
     if_fr: [
       "(v / signifier.v|compter.v|représenter.v|clair.adj|évident.adj|nouveau.adj|cher.adj|\
         mystère.n|surprise.n|menace.n|fardeau.n|choc.n|danger.n|vouloir_dire.v :ARG1-of x)",
       "(x :ARG2 (y :class human|pronoun))"]}
  - {en: "(x / to.prep)", fr: "(x / pour.prep)", mainly: fr-en, cost: -0.6,
     if_fr: [
       "(v / voyage.n|vol.n|billet.n|train.n|bus.n|ticket.n :ARG1-of x)",
       "(x :ARG2 (y :class place))"]}
  - {en: "(x / on.prep)", fr: "(x / pour.prep)", mainly: fr-en, cost: -0.7,
     if_fr: "(v / dépenser.v|gaspiller.v|gâcher.v|féliciter.v :ARG1-of x)",
     unless_fr: "(x :ARG2 (y / *.v|*.adj))"}
  - {en: "(x / with.prep)", fr: "(x / pour.prep)", mainly: fr-en, cost: -0.7,
     if_fr: ["(v / aider.v :ARG1-of x)", "(x :ARG2 (y :number n))"]}
  - {en: "(x / at.prep)", fr: "(x / pour.prep)", mainly: fr-en, cost: -1,
     if_fr: [
       "(v / bon.adj|doué.adj|fort.adj|nul.adj|mauvais.adj :ARG1-of x)",
       "(v :ARG1 (s :class human))",
       "(x :ARG2 (y / *.v))"]}
  - {en: "(x / for.prep)", fr: "(x / pour.prep)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG2 (y :perfect +))"}
  - {en: "(x / to.prep)", fr: "(x / vers.prep)", mainly: fr-en, cost: -0.5,
     if_fr: "(v / se_tourner.v|aller.v|venir.v|courir.v|retourner.v|revenir.v|conduire.v|mener.v|\
       envoyer.v|lien.n :ARG1-of x)"}
  - {en: "(x / at.prep)", fr: "(x / vers.prep)", mainly: fr-en, cost: -0.7,
     if_fr: "(v / pointer.v|diriger.v|braquer.v :ARG1-of x)"}
  - {en: "(x / around.prep)", fr: "(x / vers.prep)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG2 (y / fin.n|début.n|milieu.n|midi.adv|minuit.adv|âge.n))"}
  - {en: "(x / to.prep)", fr: "(x / envers.prep)", mainly: fr-en, cost: -0.15,
     if_fr: "(a / *.adj :ARG1-of x)"}
  - {en: "(x / for.prep)", fr: "(x / envers.prep)", mainly: fr-en, cost: -0.6,
     if_fr: "(v / compassion.n|respect.n|amour.n|affection.n|sympathie.n|mépris.n|sentiment.n|\
       haine.n|éprouver.v|ressentir.v :ARG1-of x)"}
  - {en: "(x / for.prep)", fr: "(x / contre.prep)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / médicament.n|remède.n|traitement.n|échanger.v|sirop.n :ARG1-of x)"}
  - {en: "(x / at.prep)", fr: "(x / contre.prep)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / se_fâcher.v|s'énerver.v|colère.n|crier.v :ARG1-of x)"}
  - {en: "(x / as.prep)", fr: "(x / comme.prep)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / considérer.v|voir.v|utiliser.v|travailler.v|choisir.v|décrire.v|présenter.v|\
       reconnaître.v|connu.adj|servir.v|engager.v|embaucher.v|définir.v|percevoir.v|prendre.v|\
       employer.v|accepter.v|désigner.v :ARG1-of x)"}
  - {en: "(x / among.prep)", fr: "(x / entre.prep)", mainly: fr-en, cost: -0.5,
     if_fr: [
       "(v / parler.v|discuter.v|se_disputer.v :ARG1-of x)",
       "(x :ARG2 (y / nous.pron|ils.pron|elles.pron))"]}
  - {en: "(x / in.prep)", fr: "(x / entre.prep)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG2 (y / main.n))"}
  - {en: "(x / in.prep)", fr: "(x / sous.prep)", mainly: fr-en, cost: -0.2,
     if_fr: "(x :ARG2 (y / neige.n|forme.n|soleil.n))"}
  - {en: "(x / from.prep)", fr: "(x / sous.prep)", mainly: fr-en, cost: -0.2,
     if_fr: "(x :ARG2 (y / angle.n))"}
  - {en: "(x / until.prep)", fr: "(x / avant.prep)", mainly: fr-en, cost: -0.15,
     if_fr: ["(v :polarity - :ARG1-of x)", "(x :ARG2 (y :class time))"]}
  - {en: "(x / to.prep)", fr: "(x / jusque.prep)", mainly: fr-en, cost: -0.8,
     if_fr: ["(v / compter.v :ARG1-of x)", "(x :ARG2 (y / *.num|*0|*1|*2|*3|*4|*5|*6|*7|*8|*9))"]}
  - {en: "(x / ahead_of.prep)", fr: "(x / devant.prep)", mainly: fr-en, cost: -0.6,
     if_fr: ["(v / avoir.v :ARG1-of x)", "(x :ARG2 (y :class pronoun))"]}
  - {en: "(x / about.prep)", fr: "(x / quant_à.prep)", mainly: fr-en, cost: -0.2,
     unless_fr: "(x :position front)"}
  - {en: "(x / to.prep)", fr: "(x / auprès_de.prep)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / s'excuser.v|se_plaindre.v :ARG1-of x)"}
  - {en: "(x / from.prep)", fr: "(x / auprès_de.prep)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / obtenir.v|emprunter.v|acheter.v :ARG1-of x)"}
  - {en: "(x / by.prep)", fr: "(x / d'après.prep)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / juger.v|identifier.v|reconnaître.v :ARG1-of x)"}
  - {en: "(x / from.prep)", fr: "(x / d'après.prep)", mainly: fr-en, cost: -0.2,
     if_fr: "(x :ARG2 (y / quoi.pron))"}
  - {en: "(x / in.prep)", fr: "(x / chez.prep)", mainly: fr-en, cost: -0.15,
     if_fr: [
       "(x :ARG2 (y :det def :number pl))",
       "(y / enfant.n|femme.n|homme.n|adulte.n|adolescent.n|animal.n|humain.n)"]}
  - {en: "(x / about.prep)", fr: "(x / chez.prep)", mainly: fr-en, cost: -0.8,
     if_fr: [
       "(v / aimer.v|apprécier.v|détester.v|admirer.v|plaire.v :ARG1-of x)",
       "(v :ARG2 (w / quoi.pron))"]}
  - {en: "(x / for.prep)", fr: "(x / depuis.prep)", mainly: fr-en, cost: -0.15,
     if_fr: "(x :ARG2 (y :class time))",
     unless_fr: [
       "(y :det def|none)",
       "(y :quant (q / ce.det|dernier.det|passé.det))",
       "(y :poss z)",
       "(y :day z)",
       "(y :det mass)",
       "(y / horloge.n)",
       "(y :date z)"]}
  - {en: "(x / from.prep)", fr: "(x / depuis.prep)", mainly: fr-en, cost: -0.2,
     if_fr: "(x :ARG2 (y / fenêtre.n|sommet.n|toit.n|balcon.n|colline.n|chambre.n|maison.n|\
       bureau.n|gare.n|aéroport.n|hôtel.n|ici.adv))"}
  - {en: "(x / by.prep)", fr: "(x / en_faisant.prep)", mainly: fr-en, cost: -0.7,
     if_fr: "(v / gagner.v|apprendre.v|améliorer.v|réussir.v|économiser.v|résoudre.v|sauver.v|\
       aider.v|répondre.v|prouver.v|montrer.v|exprimer.v|commencer.v|obtenir.v|se_suicider.v|\
       tuer.v|éviter.v|réduire.v|augmenter.v|maigrir.v|célébrer.v :ARG1-of x)"}
  - en: "(x / run.v :ARG1-of (p / into.prep :ARG2 y))"
    fr: "(x / entrer.v :ARG1-of (m / en_courant.adv) :ARG1-of (p / dans.prep :ARG2 y))"
    mainly: fr-en
    cost: -2
  - en: "(x / run.v :ARG1-of (p / out_of.prep :ARG2 y))"
    fr: "(x / sortir.v :ARG1-of (m / en_courant.adv) :ARG1-of (p / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -2
  - en: "(x / run_away.v)"
    fr: "(x / partir.v|s'enfuir.v :ARG1-of (m / en_courant.adv))"
    mainly: fr-en
    cost: -2
  - en: "(x / run.v)"
    fr: "(x / venir.v|aller.v :ARG1-of (m / en_courant.adv))"
    mainly: fr-en
    cost: -1.5
  - {en: "(y :det mass)", fr: "(y :det none)", mainly: fr-en, cost: -0.1,
     if_fr: [
       "(p / en.prep :ARG2 y)",
       "(y / contact.n|harmonie.n|conflit.n|relation.n|paix.n|bois.n|or.n|diamant.n|cuir.n|\
         verre.n)"]}
