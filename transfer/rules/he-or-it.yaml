# Whether "il", "elle", "le" and "la" are a person or a thing. With no clue they are a person.
format: 1

rules:
  # What is done to a thing.
  - en: "(x / it.pron)"
    fr: "(x / il.pron|elle.pron)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(v / faire.v|dire.v|savoir.v|penser.v|acheter.v|vendre.v|manger.v|boire.v|lire.v|\
        écrire.v|ouvrir.v|fermer.v|prendre.v|mettre.v|utiliser.v|réparer.v|casser.v|essayer.v|\
        finir.v|terminer.v|donner.v|apporter.v|vouloir.v|mériter.v|admettre.v|nier.v|prouver.v|\
        expliquer.v|promettre.v|jurer.v|regretter.v|espérer.v|avoir.v|garder.v|perdre.v|payer.v|\
        porter.v|obtenir.v|apprendre.v|emprunter.v|prêter.v|montrer.v|rendre.v|changer.v|jeter.v|\
        remarquer.v|supposer.v|ignorer.v|poser.v|envoyer.v|nettoyer.v|laver.v|construire.v|\
        cacher.v|refaire.v|répéter.v|récupérer.v|deviner.v|verser.v|redire.v|découvrir.v|goûter.v|\
        souhaiter.v|devoir.v|préférer.v|couper.v|annoncer.v|confirmer.v|raconter.v|voler.v|\
        passer.v|décrire.v|manipuler.v|peindre.v|accepter.v|permettre.v|éteindre.v|allumer.v|\
        confectionner.v|cuire.v|cuisiner.v|préparer.v|avaler.v|dépenser.v|gagner.v|gaspiller.v|\
        imprimer.v|signer.v|traduire.v|copier.v|corriger.v|effacer.v|supprimer.v|télécharger.v|\
        installer.v|vérifier.v|remplir.v|vider.v|plier.v|déchirer.v|brûler.v|ranger.v|remettre.v|\
        reposer.v|ramasser.v|soulever.v|tenir.v|lâcher.v|lancer.v|déplacer.v|enlever.v|retirer.v|\
        louer.v|offrir.v|recevoir.v|commander.v|choisir.v|partager.v|échanger.v|rapporter.v|\
        emporter.v|poster.v|livrer.v|emballer.v|envelopper.v|fabriquer.v|créer.v|inventer.v|\
        dessiner.v|chanter.v|jouer.v|prononcer.v|épeler.v|résoudre.v|régler.v|annuler.v|reporter.v|\
        commencer.v|recommencer.v|continuer.v|achever.v|accomplir.v|réaliser.v|tenter.v|risquer.v|\
        avouer.v|mentionner.v|révéler.v|suggérer.v|proposer.v|recommander.v|conseiller.v|exiger.v|\
        décider.v|prévoir.v|imaginer.v|sentir.v|ressentir.v|constater.v|noter.v|mémoriser.v|\
        étudier.v|enseigner.v|conduire.v|garer.v|démarrer.v|brancher.v|débrancher.v|recharger.v|\
        verrouiller.v|détruire.v|briser.v|abîmer.v|gâcher.v|améliorer.v|modifier.v|mesurer.v|\
        peser.v|compter.v|calculer.v|réchauffer.v|chauffer.v|mélanger.v|ajouter.v|sécher.v|\
        repasser.v|essuyer.v|planter.v|arroser.v|cueillir.v|posséder.v|se_rappeler.v|rappeler_à.v|\
        garantir.v|affirmer.v|prétendre.v|démontrer.v|interdire.v|tolérer.v|gérer.v|relire.v|\
        réécrire.v|publier.v|enregistrer.v|conserver.v|égarer.v|fournir.v|rembourser.v|visiter.v|\
        traverser.v|savourer.v|apprécier.v|effectuer.v|tourner.v|enfiler.v|accrocher.v|coller.v|\
        fumer.v|formuler.v|reprocher.v|refuser.v|empirer.v|aggraver.v|fourrer.v|tester.v|\
        déballer.v|découper.v|éplucher.v|rincer.v|secouer.v|être.v :ARG2 x)"
    unless_fr:
      - "(v / passer.v|compter.v|jouer.v :ARG1-of (p / pour.prep))"
      - "(v / payer.v|envoyer.v|choisir.v|apprécier.v|perdre.v|prendre.v|conduire.v|accepter.v|\
        recevoir.v|refuser.v|tenir.v|cacher.v|porter.v|tenter.v :voice passive :tense t)"
  - en: "(x / it.pron)"
    fr: "(x / il.pron|elle.pron)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(v / voir.v|entendre.v|trouver.v|oublier.v|comprendre.v|demander.v :ARG2 x :ARG3 y)"
  - en: "(x / it.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(v / trouver.v|retrouver.v|oublier.v|comprendre.v|demander.v :ARG2 x)"
    unless_fr:
      - "(w :ARG1 (h / il.pron) :ARG2 (u :ARG2 x) :ARG3 y)"
      - "(h :class human :masculine + :number sg)"
      - "(w :ARG2 (h / \"Tom\"))"

  # What is said only of a thing.
  - en: "(x / it.pron)"
    fr: "(x / il.pron|elle.pron)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(v / cassé.adj|cher.adj|vide.adj|délicieux.adj|plein.adj|neuf.adj|verrouillé.adj|\
        fermé.adj|ouvert.adj|cuit.adj|mûr.adj|sucré.adj|salé.adj|épicé.adj|amer.adj|tiède.adj|\
        gratuit.adj|coûteux.adj|bon_marché.adj|rond.adj|carré.adj|pointu.adj|étroit.adj|\
        profond.adj|épais.adj|périmé.adj|comestible.adj|situé.adj|confortable.adj|spacieux.adj|\
        bondé.adj|pratique.adj|rouge.adj|bleu.adj|vert.adj|jaune.adj|chaud.adj|court.adj|long.adj|\
        tard.adv|tôt.adv|coûter.v|fonctionner.v|durer.v|contenir.v|fondre.v|geler.v|exploser.v|\
        expirer.v|dater.v|se_produire.v|avoir_lieu.v|se_casser.v|tomber_en_panne.v|appartenir.v|\
        se_vendre.v :ARG1 x)"
  - en: "(x / it.pron)"
    fr: "(x / il.pron|elle.pron)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(v / acheter.v|vendre.v|fabriquer.v|construire.v|écrire.v|publier.v|réparer.v|ouvrir.v|\
        fermer.v|verrouiller.v|casser.v|détruire.v|peindre.v|traduire.v|inventer.v|utiliser.v|\
        annuler.v|voler.v|cuire.v|livrer.v :voice passive :ARG2 x)"
  - en: "(x / it.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(v / être.v :ARG1 x :ARG2 (y :class time))"
  - en: "(x / it.pron)"
    fr: "(x / il.pron|elle.pron)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(a / secret.adj|propre.adj|intact.adj :ARG1 x)"

  # A pronoun takes up a thing of its own gender in another clause, if there is no such person.
  - en: "(x / it.pron)"
    fr: "(x / elle.pron)"
    mainly: fr-en
    cost: -0.2
    if_fr: ["(v / *.v :ARG2 x)", "(w / *.v :ARG2 (n :gender fem :number sg))"]
    unless_fr:
      - "(n :class human|time)"
      - "(h :class human :gender fem)"
      - "(u :ARG1 (h / elle.pron))"
      - "(v / *_à.v|*_de.v|*_avec.v|parler.v|plaire.v|téléphoner.v|répondre.v|mentir.v)"
      - "(v :ARG1-of (p / *.prep :ARG2 w))"
      - "(c :op1 v :op2 w)"
      - "(n :rel v)"
  - en: "(x / it.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.2
    if_fr: ["(v / *.v :ARG2 x)", "(w / *.v :ARG2 (n :masculine + :number sg))"]
    unless_fr:
      - "(n :class human|time)"
      - "(h :class human :masculine + :number sg)"
      - "(h / \"Tom\")"
      - "(u :ARG1 (h / il.pron))"
      - "(v / *_à.v|*_de.v|*_avec.v|parler.v|plaire.v|téléphoner.v|répondre.v|mentir.v)"
      - "(v :ARG1-of (p / *.prep :ARG2 w))"
      - "(c :op1 v :op2 w)"
      - "(n :rel v)"
  - en: "(x / it.pron)"
    fr: "(x / elle.pron)"
    mainly: fr-en
    cost: -0.2
    if_fr: ["(c :op2 (b :ARG1 x) :op1 (a :ARG1 (n :gender fem :number sg)))"]
    unless_fr: ["(h :class human :gender fem)", "(n :poss (y / il.pron))"]
  - en: "(x / it.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.2
    if_fr: ["(c :op2 (b :ARG1 x) :op1 (a :ARG1 (n :masculine + :number sg)))"]
    unless_fr: ["(n :class human|time)", "(n :poss (y / il.pron))", "(h / \"Tom\")"]
  - en: "(x / it.pron)"
    fr: "(x / elle.pron)"
    mainly: fr-en
    cost: -0.2
    if_fr:
      - "(v / petit.adj|grand.adj|gros.adj|beau.adj|joli.adj|vieux.adj|lourd.adj|léger.adj|\
        sale.adj|propre.adj|bon.adj|mauvais.adj|froid.adj|intéressant.adj|utile.adj|dangereux.adj|\
        difficile.adj|facile.adj|rapide.adj|lent.adj|solide.adj|sec.adj|mouillé.adj|marcher.v|\
        commencer.v|se_terminer.v|s'arrêter.v|tomber.v|plaire.v :ARG1 x)"
      - "(w / *.v :ARG2 (n :gender fem :number sg))"
    unless_fr:
      - "(n :class human|time)"
      - "(h :class human :gender fem)"
      - "(w :ARG1 (h / elle.pron))"
  - en: "(x / it.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.2
    if_fr:
      - "(v / petit.adj|grand.adj|gros.adj|beau.adj|joli.adj|vieux.adj|lourd.adj|léger.adj|\
        sale.adj|bon.adj|mauvais.adj|froid.adj|intéressant.adj|utile.adj|dangereux.adj|rapide.adj|\
        lent.adj|solide.adj|sec.adj|mouillé.adj|marcher.v|plaire.v :ARG1 x)"
      - "(w / *.v :ARG2 (n :masculine + :number sg))"
    unless_fr:
      - "(n :class human|time)"
      - "(h :class human :masculine +)"
      - "(w :ARG1 (h / il.pron))"

  # What is done only to a person.
  - en: "(x / he.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / accuser.v|aider.v|embrasser.v|épouser.v|inviter.v|remercier.v|rencontrer.v|\
        appeler.v|tuer.v|convaincre.v|persuader.v|blesser.v|réveiller.v|attendre.v|présenter.v|\
        arrêter.v|suivre.v|frapper.v|punir.v|accompagner.v|prévenir.v|avertir.v|haïr.v|admirer.v|\
        respecter.v|virer.v|licencier.v|engager.v|élire.v|forcer.v|encourager.v|interroger.v|\
        féliciter.v|saluer.v|consoler.v|insulter.v|gronder.v|embaucher.v|soigner.v|contacter.v \
        :ARG2 x)"
  - en: "(x / she.pron)"
    fr: "(x / elle.pron)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / accuser.v|aider.v|embrasser.v|épouser.v|inviter.v|remercier.v|rencontrer.v|\
        appeler.v|tuer.v|convaincre.v|persuader.v|blesser.v|réveiller.v|attendre.v|présenter.v|\
        arrêter.v|suivre.v|frapper.v|punir.v|accompagner.v|prévenir.v|avertir.v|haïr.v|admirer.v|\
        respecter.v|virer.v|licencier.v|engager.v|élire.v|forcer.v|encourager.v|interroger.v|\
        féliciter.v|saluer.v|consoler.v|insulter.v|gronder.v|embaucher.v|soigner.v|contacter.v \
        :ARG2 x)"

  # "Lui" and "l'" take up a woman who is not their own clause's subject.
  - en: "(x / she.pron)"
    fr: "(x / elle.pron)"
    mainly: fr-en
    cost: -1.4
    if_fr: ["(v :ARG2 x :ARG1 s)", "(h :class human|pronoun :gender fem)"]
    unless_fr:
      - "(v :ARG1 h)"
      - "(v :ARG2 h)"
      - "(v :ARG3 h)"
      - "(h :masculine +)"
      - "(h :number pl)"
      - "(h / elles.pron)"
      - "(w :ARG2 (h / elle.pron))"
      - "(w :ARG3 (h / elle.pron))"
      - "(s :gender fem)"
      - "(v / faire.v|dire.v|savoir.v|penser.v|vouloir.v|avoir.v|être.v|acheter.v|vendre.v|\
        manger.v|lire.v|ouvrir.v|prendre.v|mettre.v|donner.v|utiliser.v|essayer.v)"
  - en: "(x / she.pron)"
    fr: "(x / elle.pron)"
    mainly: fr-en
    cost: -0.7
    if_fr: ["(v :ARG3 x :ARG1 s)", "(h :class human|pronoun :gender fem)"]
    unless_fr:
      - "(v :ARG1 h)"
      - "(v :ARG2 h)"
      - "(v :ARG3 h)"
      - "(h :masculine +)"
      - "(h :number pl)"
      - "(h / elles.pron)"
      - "(w :ARG2 (h / elle.pron))"
      - "(w :ARG3 (h / elle.pron))"
      - "(s :gender fem)"
