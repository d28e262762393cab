# Senses that the context chooses: technology.
format: 1

nouns:
  aircraft:
    - fr: appareil
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / décoller.v|atterrir.v|s'écraser.v :ARG1 x)"
  back:
    - fr: dossier
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / chaise.n|fauteuil.n|siège.n)))"
  battery:
    - fr: pile
      mainly: en-fr
      cost: -0.5
      if_en: "(x :number pl)"
      unless_en: "(x :compound (y2 / car.n|laptop.n|phone.n|cell_phone.n))"
    - {fr: pile, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / flashlight.n|watch.n))"}
    - fr: pile
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG1-of (p / for.prep|in.prep :ARG2 (y / flashlight.n|clock.n|watch.n|radio.n|\
        remote.n|remote_control.n|toy.n)))"
  camera:
    - fr: caméra
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / tv.n|television.n|movie.n|film.n|speed.n|web.n))"
    - {fr: caméra, mainly: en-fr, cost: -1.5, if_en: "(y / hidden.adj :ARG1 x)"}
    - fr: caméra
      mainly: en-fr
      cost: -2.5
      if_en: "(y / in_front_of.prep|on.prep|off.prep|behind.prep :ARG2 x)"
    - {fr: caméra, mainly: en-fr, cost: -3.5, if_en: "(y / install.v :ARG2 x)"}
    - fr: caméra
      mainly: en-fr
      cost: -4.5
      if_en: "(y / look.v|smile.v|talk.v|speak.v :ARG1-of (p / at.prep|into.prep|to.prep :ARG2 x))"
      unless_en: "(y2 / smile.v :ARG1-of (p2 / at.prep :ARG2 x))"
    - {fr: caméra, mainly: en-fr, cost: -5.5, if_en: "(y / crew.n|operator.n :compound x)"}
    - {fr: appareil, mainly: fr-en, cost: -0.5, if_fr: "(y / numérique.adj :ARG1 x)"}
    - {fr: appareil, mainly: fr-en, cost: -0.5, if_fr: ["(y / charger.v :ARG2 x)", "(x :poss y1)"]}
  chip:
    - {fr: frite, mainly: en-fr, cost: -0.5, if_en: "(c :op1 (y / fish.n) :op2 x)"}
    - fr: chips
      mainly: en-fr
      cost: -1.5
      if_en: ["(y1 / eat.v|buy.v|like.v|love.v|want.v :ARG2 x)", "(x :number pl)"]
    - fr: chips
      mainly: en-fr
      cost: -2.5
      if_en: "(y / bag.n|packet.n|bowl.n :ARG1-of (p / of.prep :ARG2 x))"
    - {fr: jeton, mainly: en-fr, cost: -3.5, if_en: "(x :compound (y / poker.n|casino.n))"}
    - {fr: pépite, mainly: en-fr, cost: -4.5, if_en: "(x :compound (y / chocolate.n))"}
  curriculum: {fr: programme, mainly: fr-en, cost: -0.5, if_fr: "(y / scolaire.adj :ARG1 x)"}
  file:
    - fr: dossier
      mainly: en-fr
      cost: -0.5
      if_en: "(x :poss y)"
      unless_en: "(y2 / delete.v|save.v|download.v|upload.v|copy.v|open.v :ARG2 x)"
    - fr: dossier
      mainly: en-fr
      cost: -1.5
      if_en: "(x :compound (y / case.n|police.n|patient.n|personnel.n))"
    - fr: dossier
      mainly: en-fr
      cost: -2.5
      if_en: "(y / confidential.adj|secret.adj|medical.adj :ARG1 x)"
    - fr: dossier
      mainly: en-fr
      cost: -3.5
      if_en: ["(y / close.v :ARG2 x)", "(x :poss y2)"]
      unless_en: "(x :compound y2)"
    - {fr: lime, mainly: en-fr, cost: -4.5, if_en: "(x :compound (y / nail.n))"}
  machine:
    - {fr: appareil, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / musculation.n))"}
    - fr: appareil
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / musculation.n)))"
  phone:
    - fr: appareil
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / à.prep :ARG2 x)", "(x :det def)"]
      unless_fr: "(x :ARG1-of y3)"
  pile:
    - fr: pile
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / livre.n|papier.n|assiette.n|journal.n|linge.n|lettre.n|dossier.n|\
        magazine.n|vêtements.n|bois.n|document.n))"
    - fr: pile
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / livre.n|papier.n|assiette.n|journal.n|linge.n|\
        lettre.n|dossier.n|magazine.n|vêtements.n|bois.n|document.n)))"
  post:
    - fr: poste
      mainly: en-fr
      cost: -0.5
      if_en: ["(y1 / leave.v|abandon.v|resign.v|quit.v|keep.v|desert.v :ARG2 x)", "(x :poss y)"]
    - fr: poste
      mainly: en-fr
      cost: -1.5
      if_en: "(y / apply_for.v|hold.v|fill.v|accept.v|take_up.v :ARG2 x)"
    - fr: poste
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / manager.n|director.n|ambassador.n)))"
    - {fr: poteau, mainly: en-fr, cost: -3.5, if_en: "(x :compound (y / fence.n|goal.n|lamp.n))"}
    - {fr: poteau, mainly: en-fr, cost: -4.5, if_en: "(y / wooden.adj :ARG1 x)"}
    - fr: poteau
      mainly: en-fr
      cost: -5.5
      if_en: "(y / tie.v|hit.v|lean.v|crash.v :ARG1-of (p / to.prep|into.prep|against.prep :ARG2 \
        x))"
    - {fr: article, mainly: en-fr, cost: -6.5, if_en: "(x :compound (y / blog.n))"}
  power:
    - {fr: énergie, mainly: fr-en, cost: -0.5, if_fr: "(y / électrique.adj|atomique.adj :ARG1 x)"}
  program:
    - fr: émission
      mainly: en-fr
      cost: -0.5
      if_en: "(y / watch.v|broadcast.v|record.v|listen.v|air.v :ARG2 x)"
    - fr: émission
      mainly: en-fr
      cost: -1.5
      if_en: "(x :compound (y / news.n|cooking.n|music.n))"
    - fr: émission
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG1-of (p / on.prep :ARG2 (y / tv.n|television.n|radio.n)))"
    - {fr: émission, mainly: en-fr, cost: -3.5, if_en: "(y / favorite.adj :ARG1 x)"}
    - {fr: logiciel, mainly: fr-en, cost: -0.5, if_fr: "(x :det indef :number sg)"}
    - {fr: logiciel, mainly: fr-en, cost: -0.5, if_fr: "(x :count y)"}
  record: {fr: dossier, mainly: fr-en, cost: -0.5, if_fr: "(y / médical.adj|scolaire.adj :ARG1 x)"}
  schedule:
    - {fr: programme, mainly: fr-en, cost: -0.5, if_fr: "(y / chargé.adj|serré.adj :ARG1 x)"}
    - fr: programme
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / journée.n|semaine.n|jour.n)))"

rules:
  - en: "(x / software.n :number sg)"
    fr: "(x / logiciel.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :det mass)"
    unless_en: ["(y2 :compound x)", "(y3 / install.v|buy.v|use.v|download.v|need.v :ARG2 x)"]
  - en: "(x / software.n :number sg :det mass)"
    fr: "(x / logiciel.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :det mass)"
    unless_en: ["(y2 :compound x)", "(y3 / install.v|buy.v|use.v|download.v|need.v :ARG2 x)"]
  - en: "(x / drums.n :number pl)"
    fr: "(x / batterie.n :number sg)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(y / jouer_de.v|jouer.v :ARG2 x)"
  - en: "(x / software.n :number sg)"
    fr: "(x / logiciel.n :number pl)"
    mainly: fr-en
    cost: -0.5
    unless_fr: "(x :count y1)"
  - en: "(x / software.n :number sg :det mass)"
    fr: "(x / logiciel.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
    unless_fr: "(x :count y1)"
