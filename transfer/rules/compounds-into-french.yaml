# The French prepositions, articles and adjectives that stand for the first noun of a compound.
format: 1

rules:
  # A part of a known thing has the article: la porte de la cuisine.
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det def)))"
    mainly: en-fr
    cost: -0.2
    if_en:
      - "(x / door.n|window.n|ceiling.n|floor.n|wall.n|table.n|key.n|light.n|roof.n|gate.n|\
        entrance.n|exit.n|drawer.n|sink.n|mirror.n|library.n|cafeteria.n|lobby.n|staff.n|\
        manager.n|owner.n|president.n|captain.n|principal.n|pool.n|bell.n|clock.n|trunk.n|\
        engine.n|screen.n|parking_lot.n|bus.n|counter.n|garden.n|yard.n|gym.n|rule.n|policy.n|\
        leader.n|member.n|budget.n|name.n|address.n|director.n|website.n|schedule.n|basement.n \
        :det def)"
      - "(y / bathroom.n|kitchen.n|bedroom.n|living_room.n|dining_room.n|room.n|office.n|car.n|\
        house.n|school.n|garage.n|garden.n|church.n|hotel.n|desk.n|closet.n|company.n|team.n|\
        club.n|store.n|restaurant.n|hospital.n|airport.n|station.n|university.n|college.n|city.n|\
        town.n|village.n|class.n|classroom.n|library.n|museum.n|park.n|bank.n|building.n|\
        apartment.n|refrigerator.n|oven.n|computer.n|prison.n|basement.n|committee.n|factory.n)"
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det def)))"
    mainly: en-fr
    cost: -0.2
    if_en: "(y / government.n|army.n|morning.n|evening.n|future.n|kidney.n|liver.n|throat.n|leg.n|\
      arm.n|neck.n|back.n|stomach.n|brain.n|air.n|ocean.n|sunday.n)"
    unless_en: "(x / dress.n|pain.n|ache.n)"
  - en: "(x :compound (y :number sg))"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det def :number pl)))"
    mainly: en-fr
    cost: -0.2
    if_en:
      - "(x / result.n|price.n|list.n|protection.n|control.n|management.n|reduction.n|increase.n|\
        right.n|sale.n :det def)"
      - "(y / election.n|animal.n|guest.n|passenger.n|consumer.n|ticket.n|tax.n|stock.n|student.n|\
        employee.n|gun.n|car.n)"

  # What there are many of is plural: une collection de timbres.
  - en: "(x :compound (y :number sg))"
    fr: "(x :compound (y :number pl))"
    mainly: en-fr
    cost: -0.2
    if_en:
      - "(x / collection.n|collector.n|store.n|shop.n|dealer.n|salesman.n|factory.n|\
        manufacturer.n|maker.n|necklace.n|list.n|basket.n|salad.n|exchange.n|market.n|thief.n|\
        rental.n|lover.n|trainer.n|field.n|garden.n|album.n|catalog.n|seller.n|merchant.n|\
        bouquet.n)"
      - "(y / stamp.n|coin.n|book.n|record.n|car.n|toy.n|shoe.n|flower.n|pearl.n|fruit.n|guest.n|\
        word.n|vegetable.n|animal.n|dog.n|cat.n|horse.n|bicycle.n|bike.n|weapon.n|gun.n|doll.n|\
        butterfly.n|card.n|potato.n|tomato.n|rose.n|antique.n|picture.n|photo.n|hat.n|watch.n|\
        computer.n|sport.n|gift.n|apple.n)"
  - en: "(x :compound (y / business.n :number sg))"
    fr: "(x :compound (y / affaire.n :number pl))"
    mainly: en-fr
    cost: -1.4
    if_en: "(x / lunch.n|dinner.n|meeting.n|letter.n|relationship.n|associate.n|deal.n|world.n|\
      district.n|center.n|traveler.n|appointment.n|lawyer.n|plan.n|opportunity.n|contact.n)"

  # What a thing is made of, is flavored with, or is meant to hold.
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / en.prep :ARG2 (y :det none)))"
    mainly: en-fr
    cost: -0.3
    if_en: "(y / gold.n|silver.n|plastic.n|leather.n|metal.n|wool.n|cotton.n|silk.n|steel.n|\
      wood.n|glass.n|paper.n|stone.n|brick.n|iron.n|cardboard.n|rubber.n|marble.n|concrete.n|\
      bronze.n|copper.n|aluminum.n|crystal.n|porcelain.n|velvet.n|nylon.n|bamboo.n|ivory.n|\
      linen.n)"
    unless_en: "(x / coin.n|medal.n|mine.n|industry.n|price.n|production.n|factory.n|mill.n|\
      company.n|rush.n|market.n|age.n|shortage.n|worker.n|eye.n|ore.n|sheet.n|bar.n)"
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / à.prep :ARG2 (y :det def)))"
    mainly: en-fr
    cost: -0.3
    if_en: "(x / cake.n|pie.n|soup.n|sandwich.n|ice_cream.n|sauce.n|tart.n|cookie.n|yogurt.n|\
      pizza.n|omelet.n|tea.n|pudding.n|pancake.n|muffin.n|donut.n|milkshake.n|candy.n|bread.n)"
    unless_en: "(y / birthday.n|wedding.n|afternoon.n|morning.n|fruit.n|vegetable.n|chicken.n|\
      fish.n)"
  - en: "(x :compound (y :number sg))"
    fr: "(x :ARG1-of (p / à.prep :ARG2 (y :det def :number pl)))"
    mainly: en-fr
    cost: -0.5
    if_en:
      - "(x / cake.n|pie.n|tart.n|pizza.n|omelet.n|muffin.n|pancake.n|yogurt.n)"
      - "(y / cherry.n|strawberry.n|blueberry.n|peach.n|pear.n|plum.n|fruit.n|mushroom.n|carrot.n|\
        nut.n|walnut.n|almond.n|raspberry.n|apricot.n)"

  # The name of a language, where English has what looks like an adjective.
  - en: "(x :ARG1-of (y / french.adj))"
    fr: "(x :compound (y / français.n :number sg))"
    mainly: en-fr
    cost: -0.8
    if_en: "(x / teacher.n|professor.n|tutor.n|class.n|lesson.n|course.n|test.n|exam.n|\
      examination.n|homework.n|textbook.n|dictionary.n|assignment.n|grade.n|quiz.n|teaching.n|\
      level.n)"
  - en: "(x :ARG1-of (y / english.adj))"
    fr: "(x :compound (y / anglais.n :number sg))"
    mainly: en-fr
    cost: -0.8
    if_en: "(x / teacher.n|professor.n|tutor.n|class.n|lesson.n|course.n|test.n|exam.n|\
      examination.n|homework.n|textbook.n|dictionary.n|assignment.n|grade.n|quiz.n|teaching.n|\
      level.n)"
  - en: "(x :ARG1-of (y / japanese.adj))"
    fr: "(x :compound (y / japonais.n :number sg))"
    mainly: en-fr
    cost: -0.8
    if_en: "(x / teacher.n|professor.n|tutor.n|class.n|lesson.n|course.n|test.n|exam.n|\
      examination.n|homework.n|textbook.n|dictionary.n|assignment.n|grade.n|quiz.n|teaching.n|\
      level.n)"
  - en: "(x :ARG1-of (y / chinese.adj))"
    fr: "(x :compound (y / chinois.n :number sg))"
    mainly: en-fr
    cost: -0.8
    if_en: "(x / teacher.n|professor.n|tutor.n|class.n|lesson.n|course.n|test.n|exam.n|\
      examination.n|homework.n|textbook.n|dictionary.n|assignment.n|grade.n|quiz.n|teaching.n|\
      level.n)"
  - en: "(x :ARG1-of (y / german.adj))"
    fr: "(x :compound (y / allemand.n :number sg))"
    mainly: en-fr
    cost: -0.8
    if_en: "(x / teacher.n|professor.n|tutor.n|class.n|lesson.n|course.n|test.n|exam.n|\
      examination.n|homework.n|textbook.n|dictionary.n|assignment.n|grade.n|quiz.n|teaching.n|\
      level.n)"
  - en: "(x :ARG1-of (y / spanish.adj))"
    fr: "(x :compound (y / espagnol.n :number sg))"
    mainly: en-fr
    cost: -0.8
    if_en: "(x / teacher.n|professor.n|tutor.n|class.n|lesson.n|course.n|test.n|exam.n|\
      examination.n|homework.n|textbook.n|dictionary.n|assignment.n|grade.n|quiz.n|teaching.n|\
      level.n)"
  - en: "(x :ARG1-of (y / italian.adj))"
    fr: "(x :compound (y / italien.n :number sg))"
    mainly: en-fr
    cost: -0.8
    if_en: "(x / teacher.n|professor.n|tutor.n|class.n|lesson.n|course.n|test.n|exam.n|\
      examination.n|homework.n|textbook.n|dictionary.n|assignment.n|grade.n|quiz.n|teaching.n|\
      level.n)"
  - en: "(x :ARG1-of (y / russian.adj))"
    fr: "(x :compound (y / russe.n :number sg))"
    mainly: en-fr
    cost: -0.8
    if_en: "(x / teacher.n|professor.n|tutor.n|class.n|lesson.n|course.n|test.n|exam.n|\
      examination.n|homework.n|textbook.n|dictionary.n|assignment.n|grade.n|quiz.n|teaching.n|\
      level.n)"
