# The English for "de" after a word of source, manner or feeling.
format: 1

rules:
  - {en: "(x / from.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG2 (y / là.adv|là-bas.adv|ici.adv|là-haut.adv|loin.adv|dehors.adv|en_haut.adv|\
       en_bas.adv))"}
  - en: "(x / from.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(n / présent.n|cadeau.n|appel.n|coup_de_fil.n|lettre.n|message.n|ordre.n|argent.n|\
        nouvelle.n|aide.n|conseil.n|réponse.n|paquet.n|colis.n|invitation.n :ARG1-of x)"
      - "(v / recevoir.v|obtenir.v|accepter.v|attendre.v :ARG2 n)"
      - "(x :ARG2 (y :class human|pronoun|place))"
  - en: "(x / from.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(v / appel.n|coup_de_fil.n|coup_de_téléphone.n :ARG1-of x)"
      - "(x :ARG2 (y / hôpital.n|école.n|banque.n|police.n|bureau.n))"
  - en: "(x / from.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(v / vue.n :ARG1-of x)"
      - "(x :ARG2 (y / balcon.n|fenêtre.n|chambre.n|sommet.n|toit.n|terrasse.n|hôtel.n))"
  - en: "(x / from.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(v / prendre.v|essuyer.v|omettre.v|supprimer.v|effacer.v|retirer.v|enlever.v|\
        commander.v|téléphoner.v|appeler.v|traduire.v :ARG2 (n :ARG1-of x))"
      - "(x :ARG2 (y / étagère.n|visage.n|front.n|phrase.n|liste.n|gare.n|aéroport.n|tiroir.n|\
        poche.n|français.n|anglais.n))"
    unless_fr: "(n / nom.n|mot.n|fin.n|début.n)"
  - en: "(x / from.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :ARG2 (y / angle.n|point_de_vue.n|perspective.n))", "(v / *.v :ARG1-of x)"]
  - en: "(x / with.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1.6
    if_fr:
      - "(x :ARG2 (y / main.n|pied.n|œil.n|cœur.n|force.n|doigt.n|bras.n|signe.n|geste.n|\
        regard.n|sourire.n|âme.n|poing.n|coude.n|sang.n))"
      - "(v / laver.v|écrire.v|manger.v|aimer.v|essayer.v|étrangler.v|tuer.v|voir.v|frapper.v|\
        pousser.v|tirer.v|tenir.v|saisir.v|lancer.v|toucher.v|faire.v|construire.v|remercier.v|\
        souhaiter.v|espérer.v|courir.v|crier.v|accepter.v|saluer.v|répondre.v|étouffer.v|\
        montrer.v|désigner.v|travailler.v|attraper.v|dessiner.v|serrer.v :ARG1-of x)"
  - en: "(x / for.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(v / reconnaissant.adj|responsable.adj|redevable.adj|célèbre.adj|préparatif.n \
      :ARG1-of x)"
    unless_fr: ["(x :ARG2 (y :class human|pronoun))", "(v / responsable.adj :ARG2 z)"]
  - en: "(x / about.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(v / mal.adj|coupable.adj|désolé.adj|inquiet.adj :ARG1-of x)"
      - "(x :ARG2 (y :perfect +))"
  - {en: "(x / of.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / au_courant.adj|fier.adj|capable.adj|conscient.adj|sûr.adj|certain.adj|soupir.n|\
       son.n|bruit.n|faute.n|trône.n|photo.n :ARG1-of x)"}
  - en: "(x / by.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1.3
    if_fr: ["(v / inspirer.v :ARG1-of x)", "(v :voice passive)"]
  - en: "(x / by.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(v / rater.v|manquer.v|louper.v :ARG2 (n :ARG1-of x))"
      - "(x :ARG2 (y / minute.n|seconde.n))"
  - en: "(x / by.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1.8
    if_fr:
      - "(v / rater.v|manquer.v|louper.v|avancer.v|reculer.v :ARG1-of x)"
      - "(x :ARG2 (y / minute.n|seconde.n|pas.n|centimètre.n))"
  - en: "(x / out_of.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :position front :ARG2 (y :number pl :det def))"
      - "(v :ARG1-of x)"
      - "(a :degree superlative)"
  - {en: "(x / out_of.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :position front :ARG2 (y :number pl :det def :whole w))"}
  - {en: "(x / of.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -1,
     if_fr: "(x :tense t :ARG2 (y / âge.n|taille.n|couleur.n|avis.n|longueur.n :ARG1-of (a / \
       même.adj)))"}
  - en: "(x / in.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(v / garçon.n|fille.n|élève.n|étudiant.n|enfant.n|personne.pron|quelqu'un.pron|\
        tout_le_monde.pron :ARG1-of x)"
      - "(x :ARG2 (y / classe.n|famille.n|groupe.n|quartier.n))"
  - en: "(x / on.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(v / joueur.n|joueuse.n :ARG1-of x)", "(x :ARG2 (y / équipe.n))"]
  - en: "(x / at.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(v / étudiant.n|élève.n|professeur.n :ARG1-of x)"
      - "(x :ARG2 (y / école.n|université.n|lycée.n))"
      - "(v :number pl)"
  - en: "(x / in.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(v / avancée.n|progrès.n|facteur.n :ARG1-of x)"
      - "(x :ARG2 (y / médecine.n|science.n|technologie.n|bonheur.n|succès.n|réussite.n))"
  - en: "(x / in.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(v / ville.n|village.n :det indef :ARG1-of x)", "(x :ARG2 (y :class place))"]
    unless_fr: "(y :number n)"
  - en: "(x / on.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(n :ARG1-of x :ARG1-of (a :degree superlative))"
      - "(x :ARG2 (y / terre.n|planète.n|campus.n|marché.n|île.n|liste.n))"
  - en: "(x / on.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(x :ARG2 (y / page.n))"
      - "(v / article.n|photo.n|image.n|exercice.n|texte.n|carte.n :ARG1-of x)"
  - en: "(x / as.prep :ARG2 (y :det indef))"
    fr: "(x / de.prep :ARG2 (y :det none))"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(v / emploi.n|poste.n|boulot.n|job.n :ARG1-of x)", "(y :class human)"]
  - en: "(x / in.prep :ARG2 (y / way.n :det def))"
    fr: "(x / de.prep :ARG2 (y / façon.n|manière.n :det def))"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(y :rel r)", "(v / *.v :ARG1-of x)"]
  - en: "(x / all_day.adv)"
    fr: "(x / de.prep :ARG2 (y / journée.n :det def :number sg :whole (w / tout.det)))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(v / *.v :polarity - :ARG1-of x)"
  - en: "(x / for.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(v / *.v :polarity - :ARG1-of x)"
      - "(x :ARG2 (y / jour.n|semaine.n|mois.n|heure.n :count n))"
    unless_fr: "(v :ARG2 z)"
  - en: "(v :ARG1-of (h / around_here.adv))"
    fr: "(v :ARG1-of (m / autour.adv) :ARG1-of (h / d'ici.adv))"
    mainly: fr-en
    cost: -2
  - en: "(v :ARG1-of (p / around.prep))"
    fr: "(v :ARG1-of (m / tout_autour.adv) :ARG1-of (p / de.prep))"
    mainly: fr-en
    cost: -2
  - {en: "(x / from.prep)", fr: "(x / de_la_part_de.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / attendre.v|espérer.v|recevoir.v|accepter.v|tolérer.v :ARG2 (n :ARG1-of x))"}
  - {en: "(x / from.prep)", fr: "(x / de_la_part_de.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / attendre.v|espérer.v|recevoir.v|accepter.v|tolérer.v|s'attendre.v :ARG1-of x)"}
  - {en: "(x / for.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(n / besoin.n :ARG1-of x :ARG1-of (a / *.adj))"}
  - en: "(x / to.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(a / proche.adj :degree superlative)", "(n :ARG1-of a :ARG1-of x)"]
  - {en: "(x / on.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG2 (y / côté.n :number pl))"}
  - en: "(x / from.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / approcher.v|aborder.v|examiner.v|considérer.v|voir.v|regarder.v :ARG2 (n :ARG1-of \
        x))"
      - "(x :ARG2 (y / angle.n|point_de_vue.n))"
  - en: "(x / as_a_result_of.prep :ARG2 z)"
    fr: "(x / de.prep :ARG2 (y / suite.n :det def :number pl :ARG1-of (q / de.prep :ARG2 z)))"
    mainly: fr-en
    cost: -1.5
  - en: "(x / from.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(v / apprendre.v|attendre.v|prendre.v|tirer.v|exiger.v|espérer.v :ARG2 (n / rien.pron|\
        quelque_chose.pron :ARG1-of x))"
      - "(x :ARG2 (y / *.n|*.pron))"
    unless_fr: "(y :det none|mass)"
  - {en: "(x / of.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG2 (y / avis.n|opinion.n :ARG1-of (a / même.adj)))"}
  - en: "(x / on.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(v / quelqu'un.pron|personne.pron :ARG1-of x)", "(x :ARG2 (y / équipe.n))"]
  - {en: "(x / for.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / mobile.n|motif.n :ARG1-of x)"}
  - en: "(x / because.conj :ARG2 c)"
    fr: "(x / de.prep :ARG2 (y / fait.n :det def :number sg :ARG2 c))"
    mainly: fr-en
    cost: -3
    if_fr: "(v :tense t :ARG1-of x)"
    unless_fr: "(v / reconnaissant.adj|conscient.adj|content.adj|fier.adj|parler.v|\
      se_rendre_compte.v|se_plaindre.v)"
  - en: "(v :ARG2 (n / fault.n :poss y))"
    fr: "(v :ARG1-of (x / de.prep :ARG2 y) :ARG2 (n / faute.n :det def))"
    mainly: fr-en
    cost: -2
    if_fr: ["(v / être.v)", "(y / personne.pron|quelqu'un.pron)"]

  # The hand that acts is the subject's own.
  - {en: "(y / hand.n :poss (z / i.pron))", fr: "(y / main.n :det def)", mainly: fr-en, cost: -0.5,
     if_fr: "(v / écrire.v|manger.v|lancer.v|tenir.v|saisir.v|dessiner.v|attraper.v :ARG1 (s / \
       je.pron) :ARG1-of (x / de.prep :ARG2 y))"}
  - en: "(y / hand.n :poss (z / he.pron))"
    fr: "(y / main.n :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / écrire.v|manger.v|lancer.v|tenir.v|saisir.v|dessiner.v|attraper.v :ARG1 (s / \
      il.pron) :ARG1-of (x / de.prep :ARG2 y))"
  - en: "(y / hand.n :poss (z / she.pron))"
    fr: "(y / main.n :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / écrire.v|manger.v|lancer.v|tenir.v|saisir.v|dessiner.v|attraper.v :ARG1 (s / \
      elle.pron) :ARG1-of (x / de.prep :ARG2 y))"
