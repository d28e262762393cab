# English compounds that are not "de" and a singular noun in French.
format: 1

rules:
  # The first noun of these compounds is an adjective in French.
  - en: "(x :compound (y / world.n :number sg))"
    fr: "(x :ARG1-of (y / mondial.adj))"
    mainly: en-fr
    cost: -0.4
    if_en: "(x / government.n|mythology.n|literature.n|market.n|trade.n|leader.n|power.n|order.n|\
      crisis.n)"
  - en: "(x :compound (y / pet.n :number sg))"
    fr: "(x :ARG1-of (y / domestique.adj))"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :class animal)"
  - en: "(x :compound (y / surprise.n :number sg))"
    fr: "(x :ARG1-of (y / inattendu.adj))"
    mainly: en-fr
    cost: -0.8
    if_en: "(x / ending.n|result.n|guest.n|victory.n|announcement.n)"
  - en: "(x :compound (y / monster.n :number sg))"
    fr: "(x :ARG1-of (y / énorme.adj))"
    mainly: en-fr
    cost: -0.8
    if_en: "(x / storm.n|wave.n|hit.n|headache.n)"
  - en: "(x :compound (y / toy.n :number sg))"
    fr: "(x :ARG1-of (y / miniature.adj))"
    mainly: en-fr
    cost: -0.8
    if_en: "(x / car.n|train.n|boat.n|plane.n|truck.n|mouse.n)"

  # What is usually many is plural after "de": un magasin de bonbons.
  - en: "(x :compound (y :number sg))"
    fr: "(x :compound (y :number pl))"
    mainly: en-fr
    cost: -0.3
    if_en:
      - "(x / species.n|repairman.n|shop.n|store.n|production.n|harvest.n|race.n|show.n|club.n|\
        sale.n|rental.n|box.n|jam.n)"
      - "(y / insect.n|bird.n|machine.n|candy.n|car.n|apple.n|horse.n|boat.n|strawberry.n|book.n|\
        toy.n|dog.n|shoe.n)"
    unless_en: "(y :ARG1-of m)"

  # The price or the health of a whole kind has the article: le prix du blé.
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det def)))"
    mainly: en-fr
    cost: -0.4
    if_en:
      - "(x / price.n|market.n|cost.n|industry.n)"
      - "(y / wheat.n|rice.n|food.n|coffee.n|oil.n|gas.n|gasoline.n|gold.n|meat.n|milk.n|sugar.n|\
        energy.n|electricity.n|steel.n|housing.n|music.n|fashion.n|tobacco.n)"
  - en: "(x :compound (y :number sg))"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det def :number pl)))"
    mainly: en-fr
    cost: -0.4
    if_en:
      - "(x / price.n)"
      - "(y / house.n|land.n|vegetable.n|fruit.n|car.n|book.n|ticket.n|drug.n)"
  - en: "(x :compound (y :number sg))"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det def :number pl)))"
    mainly: en-fr
    cost: -0.4
    if_en:
      - "(x / control.n|reduction.n|decline.n|increase.n|rise.n|drop.n)"
      - "(y / price.n|cost.n|wage.n|tax.n)"
