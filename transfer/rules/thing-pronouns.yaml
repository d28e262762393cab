# More contexts that tell whether "il", "elle", "le" and "la" are a thing or a person.
format: 1

rules:
  # What is done to a thing.
  - en: "(x / it.pron)"
    fr: "(x / il.pron|elle.pron)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(v / garder_secret.v|se_permettre.v|commettre.v|anticiper.v|causer.v|provoquer.v|\
        décorer.v|clouer.v|dissimuler.v|dégoter.v|dénicher.v|percevoir.v|mettre_en_route.v|\
        prendre_à_cœur.v|reformuler.v|refroidir.v|déverrouiller.v|coudre.v|tricoter.v|scier.v|\
        visser.v|dévisser.v|percer.v|creuser.v|boucher.v|gonfler.v|congeler.v|décongeler.v|\
        bouillir.v|frire.v|griller.v|hacher.v|mâcher.v|digérer.v|cracher.v|renverser.v|étaler.v|\
        tordre.v|rouler.v|dérouler.v|empiler.v|trier.v|classer.v|taper.v|rédiger.v|résumer.v|\
        éditer.v|corriger.v|définir.v|interpréter.v|analyser.v|évaluer.v|estimer.v|planifier.v|\
        organiser.v|programmer.v|configurer.v|activer.v|désactiver.v|sauvegarder.v|scanner.v|\
        photocopier.v|expédier.v|assembler.v|monter.v|démonter.v|rénover.v|démolir.v|bâtir.v|\
        repeindre.v|polir.v|balayer.v|aspirer.v|frotter.v|recycler.v|économiser.v|investir.v|\
        encaisser.v|financer.v|revendre.v|racheter.v|acquérir.v|se_procurer.v|réserver.v|\
        consommer.v|prédire.v|présumer.v|pressentir.v|déclarer.v|proclamer.v|divulguer.v|\
        dévoiler.v|déplorer.v|justifier.v|contester.v|réfuter.v|souligner.v|préciser.v|spécifier.v|\
        signaler.v|omettre.v|endurer.v|subir.v|mettre_en_marche.v|mettre_de_côté.v|\
        mettre_par_écrit.v|garder_à_l'esprit.v|prendre_personnellement.v|apprendre_par_cœur.v|\
        faire_exprès.v|rendre_public.v|faire_cuire.v|faire_savoir.v|concevoir.v|élaborer.v|\
        composer.v|produire.v|cultiver.v|récolter.v|extraire.v|filmer.v|diffuser.v|afficher.v|\
        suspendre.v|ajuster.v|régler.v|resserrer.v|desserrer.v|raccourcir.v|agrandir.v|réduire.v|\
        augmenter.v|doubler.v|diviser.v :ARG2 x)"
    unless_fr: "(v :voice passive :tense t)"
  - en: "(x / it.pron)"
    fr: "(x / il.pron|elle.pron)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(v / ramener.v|rapporter.v :ARG2 x :mood imperative)"
    unless_fr: "(v :ARG1-of (p / chez.prep|à.prep))"
  - en: "(x / it.pron)"
    fr: "(x / il.pron|elle.pron)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(v / voir.v|lire.v|sentir.v|entendre.v :ARG2 x :ARG1-of (p / dans.prep|à.prep|sur.prep \
        :ARG2 (y / œil.n|regard.n|visage.n|voix.n|journal.n)))"
  - en: "(x / it.pron)"
    fr: "(x / il.pron|elle.pron)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(v / laisser.v :ARG2 x :ARG3 y)"
  - en: "(x / it.pron)"
    fr: "(x / il.pron|elle.pron)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(v / considérer.v :ARG2 x :ARG1-of (p / comme.prep :ARG2 (y / urgence.n|affaire.n|\
        problème.n|honneur.n|compliment.n|menace.n|erreur.n|insulte.n|cadeau.n|défi.n|priorité.n|\
        échec.n|succès.n|devoir.n)))"
  - en: "(x / it.pron)"
    fr: "(x / il.pron|elle.pron)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(v / considérer.v :ARG2 x :ARG3 (y / urgence.n|affaire.n|problème.n|honneur.n|\
        compliment.n|menace.n|erreur.n|insulte.n|cadeau.n|défi.n|priorité.n|échec.n|succès.n|\
        devoir.n))"

  # What is said of a thing.
  - en: "(x / it.pron)"
    fr: "(x / il.pron|elle.pron)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(v / déverrouillé.adj|public.adj|abordable.adj|valable.adj|valide.adj|inexact.adj|\
        exact.adj|incorrect.adj|erroné.adj|lisible.adj|illisible.adj|potable.adj|légal.adj|\
        illégal.adj|obligatoire.adj|facultatif.adj|rentable.adj|fragile.adj|étanche.adj|\
        inflammable.adj|moisi.adj|pourri.adj|usé.adj|déchiré.adj|abîmé.adj|endommagé.adj|\
        défectueux.adj|branché.adj|allumé.adj|éteint.adj|fondu.adj|bouillant.adj|tranchant.adj|\
        lisse.adj|rugueux.adj|transparent.adj|portable.adj|jetable.adj|savoureux.adj|fade.adj|\
        acide.adj|juteux.adj|croustillant.adj|meublé.adj|climatisé.adj|désert.adj|réalisable.adj|\
        faisable.adj|refroidir.v|bouillir.v|rouiller.v|s'ouvrir.v|se_fermer.v|se_briser.v|\
        s'allumer.v|s'éteindre.v|s'écouler.v|se_déchirer.v|se_dissoudre.v|s'évaporer.v|déborder.v|\
        clignoter.v|rétrécir.v|se_composer.v|consister.v :ARG1 x)"
  - en: "(x / it.pron)"
    fr: "(x / il.pron|elle.pron)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(v / ouvrir.v|fermer.v :ARG1 x :ARG1-of (m / quand.adv))"
    unless_fr: "(v :ARG2 y)"
  - en: "(x / it.pron)"
    fr: "(x / il.pron|elle.pron)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(v / manger.v|consommer.v|boire.v|bouillir.v|cuire.v|laver.v|nettoyer.v|étirer.v|\
        imprimer.v|signer.v|résoudre.v|remplir.v|vider.v|éteindre.v|allumer.v|installer.v|fonder.v|\
        créer.v|concevoir.v|démolir.v|rénover.v|supprimer.v|reporter.v|interdire.v|planter.v|\
        chauffer.v :voice passive :ARG2 x)"

  # It takes up a thing in another clause, and no person is named.
  - en: "(x / it.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.25
    if_fr:
      - "(m :ARG1 (n / *.n :masculine + :number sg) :ARG1-of (c / *.conj :ARG2 v))"
      - "(v :ARG1 x)"
    unless_fr:
      - "(n :class human|time)"
      - "(n :poss (y / il.pron))"
      - "(v / dire.v|vouloir.v|penser.v|savoir.v|parler.v|voir.v|entendre.v|apprendre.v|regarder.v|\
        essayer.v|conduire.v|marcher.v|courir.v|dormir.v|entrer.v|sourire.v|rire.v|mourir.v)"
      - "(v :ARG2 (o / *.n))"
      - "(m :ARG2 (o :class human|pronoun))"
  - en: "(x / it.pron)"
    fr: "(x / elle.pron)"
    mainly: fr-en
    cost: -0.25
    if_fr:
      - "(m :ARG1 (n / *.n :gender fem :number sg) :ARG1-of (c / *.conj :ARG2 v))"
      - "(v :ARG1 x)"
    unless_fr:
      - "(n :class human|time)"
      - "(n :poss (y / il.pron))"
      - "(v / dire.v|vouloir.v|penser.v|savoir.v|parler.v|voir.v|entendre.v|apprendre.v|regarder.v|\
        essayer.v|conduire.v|marcher.v|courir.v|dormir.v|entrer.v|sourire.v|rire.v|mourir.v)"
      - "(v :ARG2 (o / *.n))"
      - "(m :ARG2 (o :class human|pronoun))"
  - en: "(x / it.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.25
    if_fr:
      - "(v / inexact.adj|faux.adj|correct.adj|où.adv|être.v|se_trouver.v|exister.v :ARG1 x)"
      - "(m / laisser.v|remettre.v|reposer.v|corriger.v|créer.v :ARG2 (n / *.n :masculine + \
        :number sg))"
    unless_fr: "(n :class human|time)"
  - en: "(x / it.pron)"
    fr: "(x / elle.pron)"
    mainly: fr-en
    cost: -0.25
    if_fr:
      - "(v / inexact.adj|faux.adj|correct.adj|où.adv|être.v|se_trouver.v|exister.v :ARG1 x)"
      - "(m / laisser.v|remettre.v|reposer.v|corriger.v|créer.v :ARG2 (n / *.n :gender fem :number \
        sg))"
    unless_fr: "(n :class human|time)"
  - en: "(x / it.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.25
    if_fr: ["(w / quoi.pron :rel (v / être.v :ARG1 x))", "(m :ARG1 (n :class place))"]
  - en: "(x / it.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.25
    if_fr: "(c :op1 (a :ARG2 (n / *.n :masculine + :number sg)) :op2 (v :ARG2 x))"
    unless_fr:
      - "(n :class human|time)"
      - "(h :class human :masculine + :number sg)"
      - "(a :ARG1 (h / il.pron))"
      - "(v / *_à.v|parler.v|plaire.v|téléphoner.v|répondre.v|mentir.v)"
  - en: "(x / it.pron)"
    fr: "(x / elle.pron)"
    mainly: fr-en
    cost: -0.25
    if_fr: "(c :op1 (a :ARG2 (n / *.n :gender fem :number sg)) :op2 (v :ARG2 x))"
    unless_fr:
      - "(n :class human|time)"
      - "(h :class human :gender fem :number sg)"
      - "(a :ARG1 (h / elle.pron))"
      - "(v / *_à.v|parler.v|plaire.v|téléphoner.v|répondre.v|mentir.v)"
  - en: "(x / it.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.25
    if_fr:
      - "(a / *.adj :ARG1 (n / *.n :masculine + :number sg) :tense t)"
      - "(v / comprendre.v|voir.v|résoudre.v|soulever.v|porter.v|croire.v|attraper.v|atteindre.v \
        :ARG2 x)"
    unless_fr: "(n :class human|time)"
  - en: "(x / it.pron)"
    fr: "(x / elle.pron)"
    mainly: fr-en
    cost: -0.25
    if_fr:
      - "(a / *.adj :ARG1 (n / *.n :gender fem :number sg) :tense t)"
      - "(v / comprendre.v|voir.v|résoudre.v|soulever.v|porter.v|croire.v|attraper.v|atteindre.v \
        :ARG2 x)"
    unless_fr: "(n :class human|time)"
  - en: "(x / it.pron)"
    fr: "(x / il.pron|elle.pron)"
    mainly: fr-en
    cost: -0.25
    if_fr: "(v / confisquer.v|envisager.v|enfreindre.v|stopper.v|déclencher.v|reproduire.v|\
        obstruer.v|gribouiller.v|feuilleter.v|parcourir.v|escalader.v|franchir.v :ARG2 x)"
    unless_fr: "(v :voice passive)"
  - en: "(x / it.pron)"
    fr: "(x / il.pron|elle.pron)"
    mainly: fr-en
    cost: -0.25
    if_fr: ["(v / peindre.v|teindre.v :ARG1-of (p / en.prep))", "(v :ARG2 x)"]
  - en: "(x / it.pron)"
    fr: "(x / il.pron|elle.pron)"
    mainly: fr-en
    cost: -0.25
    if_fr: "(v / *_en_bleu.v|*_en_blanc.v|*_en_rouge.v|*_en_vert.v|*_en_noir.v|*_en_jaune.v :ARG2 \
        x)"
  - en: "(x / it.pron)"
    fr: "(x / il.pron|elle.pron)"
    mainly: fr-en
    cost: -0.25
    if_fr: "(v / falloir.v :ARG2 x :ARG3 y)"
  - en: "(x / it.pron)"
    fr: "(x / il.pron|elle.pron)"
    mainly: fr-en
    cost: -0.25
    if_fr: "(v / rendre.v :ARG2 (a / petit.adj|grand.adj|gros.adj|court.adj|long.adj|naturel.adj|\
        simple.adj|facile.adj|clair.adj|possible.adj|impossible.adj|compréhensible.adj|\
        intéressant.adj :ARG1 x))"
  - en: "(x / it.pron)"
    fr: "(x / il.pron|elle.pron)"
    mainly: fr-en
    cost: -0.25
    if_fr: "(v / trouver.v|oublier.v|retrouver.v|laisser.v :ARG2 x :ARG1-of (p / dans.prep|\
        sur.prep|sous.prep|à.prep :ARG2 (y / grenier.n|tiroir.n|poche.n|sac.n|boîte.n|placard.n|\
        remise.n|poubelle.n|table.n|étagère.n|internet.n|coffre.n|valise.n|portefeuille.n|\
        taxi.n)))"

  # A second sentence or clause speaks of what was lost or read.
  - en: "(x / it.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.25
    if_fr:
      - "(v / voir.v|trouver.v|perdre.v :ARG2 x)"
      - "(w / chercher.v|perdre.v|égarer.v|louper.v|rater.v|acheter.v|donner.v|offrir.v|cacher.v \
        :ARG2 (n / *.n :masculine + :number sg))"
    unless_fr: "(n :class human|time|animal)"
  - en: "(x / it.pron)"
    fr: "(x / elle.pron)"
    mainly: fr-en
    cost: -0.25
    if_fr:
      - "(v / voir.v|trouver.v|perdre.v :ARG2 x)"
      - "(w / chercher.v|perdre.v|égarer.v|louper.v|rater.v|acheter.v|donner.v|offrir.v|cacher.v \
        :ARG2 (n / *.n :gender fem :number sg))"
    unless_fr: "(n :class human|time|animal)"
