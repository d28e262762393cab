# What "have" and "take" mean with an object or an aspect, into French.
format: 1

rules:
  - en: "(x / have.v)"
    fr: "(x / prendre.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :mood imperative :ARG2 (y / coffee.n|tea.n|beer.n|wine.n|milk.n|juice.n|\
      orange_juice.n|water.n|whiskey.n|soda.n|lemonade.n|champagne.n|hot_chocolate.n|cocoa.n|\
      drink.n|cup.n|glass.n|ham.n|cake.n|pie.n|bread.n|cheese.n|soup.n|salad.n|rice.n|egg.n|\
      boiled_egg.n|toast.n|cereal.n|pizza.n|sandwich.n|steak.n|fish.n|chicken.n|meat.n|fruit.n|\
      cookie.n|candy.n|dessert.n|ice_cream.n|pasta.n|spaghetti.n|apple.n|hamburger.n|chocolate.n|\
      piece.n|slice.n|pancake.n))"
    unless_en: "(y :poss p)"
  - en: "(x / have.v)"
    fr: "(x / prendre.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG1-of (p / for.prep :ARG2 (m / breakfast.n|lunch.n|dinner.n|supper.n|\
      dessert.n)) :ARG2 y)"
    unless_en: "(y / time.n|guest.n|plan.n|money.n|appetite.n|friend.n)"
  - en: "(x / have.v)"
    fr: "(x / prendre.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG2 (y / coffee.n|tea.n|beer.n|wine.n|milk.n|juice.n|orange_juice.n|water.n|\
      whiskey.n|soda.n|lemonade.n|champagne.n|hot_chocolate.n|cocoa.n|drink.n|cup.n|glass.n \
      :quant (q / some.det|another.det)))"
    unless_en:
      - "(x :tense present|past)"
      - "(x :tense future :mood question)"
      - "(c / can.v|may.v :ARG2 x)"
  - en: "(x / have.v :tense past)"
    fr: "(x / boire.v :tense past)"
    mainly: en-fr
    cost: -2.5
    if_en: ["(x :ARG2 (y / cup.n|glass.n|beer.n|shot.n|sip.n))", "(y :count n)"]
  - en: "(x / have.v)"
    fr: "(x / boire.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG2 (y / beer.n :quant (q / a_few.det|several.det|too_many.det|a_couple_of.det)))"
    unless_en: "(x :tense present :polarity -)"
  - en: "(x / have.v :tense past)"
    fr: "(x / prendre.v :tense past)"
    mainly: en-fr
    cost: -3.5
    if_en: "(x :ARG2 (y / shower.n|bath.n))"
  - en: "(x / have.v)"
    fr: "(x / faire.v)"
    mainly: en-fr
    cost: -2
    if_en: ["(x :ARG2 (y / break.n|dream.n))", "(y :compound c)"]
  - en: "(x / have.v :ARG2 (y / dream.n :number pl))"
    fr: "(x / faire.v :ARG2 (y / rêve.n :number pl))"
    mainly: en-fr
    cost: -2
    if_en: "(y :ARG1-of (a / bad.adj|strange.adj|lucid.adj|weird.adj|vivid.adj|sweet.adj|\
      terrible.adj))"
  - en: "(x / have.v)"
    fr: "(x / avoir.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 (y / drink.n|tea.n|coffee.n|beer.n :ARG1-of (a / favorite.adj)))"
  - en: "(x / have.v :ARG2 (y / time.n :det indef :number sg))"
    fr: "(x / passer.v :ARG2 (y / moment.n :det indef :number sg))"
    mainly: en-fr
    cost: -2
    if_en: "(y :ARG1-of (a / hard.adj|difficult.adj|rough.adj|tough.adj))"
    unless_en: ["(y :ARG2 v)", "(x :ARG1-of (p / with.prep|participial.prep))", "(y :rel r)"]
  - en: "(x / have.v :tense past :ARG2 (y / trouble.n :number sg :quant (q / any.det)))"
    fr: "(x / avoir.v :tense past :ARG2 (y / problème.n :det indef :number pl))"
    mainly: en-fr
    cost: -3
  - en: "(x / have.v :polarity - :ARG2 (y / fear.n :number sg :quant (q / no.det)))"
    fr: "(x / avoir_peur.v :polarity -)"
    mainly: en-fr
    cost: -3
    unless_en: "(y :ARG1-of m)"
  - en: "(x / have_no_clue.v)"
    fr: "(x / avoir_la_moindre_idée.v :polarity -)"
    mainly: en-fr
    cost: -3.5
    unless_en: "(x :ARG2 y)"
  - en: "(x / have.v :ARG2 (y / trouble.n :det mass :number sg) :ARG1-of (p / with.prep :ARG2 z))"
    fr: "(x / avoir_du_mal_avec.v :ARG2 z)"
    mainly: en-fr
    cost: -4
    if_en: "(z / math.n|grammar.n|french.n|english.n|name.n|spelling.n|pronunciation.n|homework.n|\
      physics.n)"
    unless_en: "(x :polarity -)"
  - en: "(x / have_a_good_time.v)"
    fr: "(x / s'amuser.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :polarity -)"
  - en: "(x / have.v :tense present :progressive + :ARG1 s :ARG2 (y / baby.n))"
    fr: "(x / attendre.v :tense present :ARG1 s :ARG2 (y / bébé.n))"
    mainly: en-fr
    cost: -2
  - en: "(x / have_an_operation.v|have_surgery.v :ARG1-of (p / on.prep :ARG2 (y :poss (o / i.pron|\
      you.pron|he.pron|she.pron|we.pron|they.pron))))"
    fr: "(x / se_faire_opérer.v :ARG1-of (p / de.prep :ARG2 (y :det def)))"
    mainly: en-fr
    cost: -4
  - en: "(x / take.v :ARG2 y :ARG1-of (p / off.prep :ARG2 z))"
    fr: "(x / retirer.v :ARG2 y :ARG1-of (p / de.prep :ARG2 z))"
    mainly: en-fr
    cost: -3
    unless_en: ["(y / eye.n|mind.n)", "(y :class time)"]
  - en: "(x / take.v :ARG2 (y / picture.n|photo.n :number sg :poss p))"
    fr: "(x / prendre_en_photo.v :ARG2 p)"
    mainly: en-fr
    cost: -3
    if_en: "(p :class human|pronoun)"
    unless_en: "(y :ARG1-of m)"
  - en: "(x / take.v)"
    fr: "(x / recevoir.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 (y / order.n :number pl) :ARG1-of (p / from.prep))"
  - en: "(x / take.v :ARG2 (y / order.n :number pl) :ARG3 z)"
    fr: "(x / recevoir.v :ARG2 (y / ordre.n :number pl) :ARG1-of (p / de.prep :ARG2 z))"
    mainly: en-fr
    cost: -3
  - en: "(x / take.v)"
    fr: "(x / prendre.v)"
    mainly: en-fr
    cost: -4
    if_en: "(x :ARG2 (y :class human|pronoun) :ARG1-of (p / in.prep|into.prep :ARG2 (a / arm.n)))"
  - en: "(x / take.v :ARG2 y :ARG1-of (m / long.adv :ARG1-of (o / so.adv)))"
    fr: "(x / prendre.v :ARG3 y :ARG2 (m / temps.n :number sg :quant (o / tant.det)))"
    mainly: en-fr
    cost: -4
    if_en: "(y / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron)"
  - en: "(x / take.v :ARG2 y :ARG1-of (m / a_while.adv))"
    fr: "(x / prendre.v :ARG3 y :ARG2 (m / moment.n :det indef :number sg))"
    mainly: en-fr
    cost: -4
    if_en: "(y / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron)"
  - en: "(x / take.v :ARG2 (y / time.n :det mass :number sg) :ARG1-of (c / to.conj :ARG2 v))"
    fr: "(x / falloir.v :ARG2 (y / temps.n :det mass :number sg) :ARG1-of (c / pour.prep :ARG2 v))"
    mainly: en-fr
    cost: -3
    unless_en: "(x :ARG1 s)"
  - en: "(x / take_over.v)"
    fr: "(x / prendre_le_relais.v)"
    mainly: en-fr
    cost: -2
    unless_en: "(x :ARG2 y)"
  - en: "(x / take_in.v)"
    fr: "(x / tromper.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :voice passive :ARG1 (s / salesman.n|look.n|lie.n|trick.n|story.n|appearance.n|\
      word.n|promise.n|charm.n|smile.n|manner.n|swindler.n|and.conj))"
  - en: "(x / take_in.v)"
    fr: "(x / reprendre.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (y / hem.n|waist.n|sleeve.n|trousers.n|suit.n|shirt.n))"
  - en: "(x / take_down.v)"
    fr: "(x / noter.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (y / everything.pron|what.pron|name.n|number.n|address.n|note.n|word.n|\
      speech.n|message.n|detail.n|phone_number.n))"
  - en: "(x / take_down.v)"
    fr: "(x / descendre.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (y / book.n|box.n|suitcase.n|bag.n))"
  - en: "(x / take_the_cake.v :ARG1-of (p / out_of.prep :ARG2 z))"
    fr: "(x / sortir.v :ARG2 (y / gâteau.n :det def :number sg) :ARG1-of (p / de.prep :ARG2 z))"
    mainly: en-fr
    cost: -4
  - en: "(x / take_away.v :ARG1-of (p / from.prep :ARG2 z))"
    fr: "(x / retirer.v :ARG3 z)"
    mainly: en-fr
    cost: -2
    if_en: "(z :class human|pronoun)"
  - en: "(x / take.v)"
    fr: "(x / conduire.v)"
    mainly: en-fr
    cost: -3.5
    if_en: "(x :ARG2 (y / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron) :ARG1-of (p / \
      to.prep :ARG2 (z / leader.n|boss.n|chief.n|room.n|seat.n|table.n)))"
