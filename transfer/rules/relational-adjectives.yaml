# An English noun before another, where French has an adjective: world economy, économie mondiale.
format: 1

rules:
  - en: "(x :compound (y / world.n :number sg))"
    fr: "(x :ARG1-of (y / mondial.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / population.n|economy.n|market.n|trade.n|peace.n|history.n|leader.n|power.n|\
      crisis.n|production.n|politics.n|demand.n|tour.n|premiere.n)"
  - en: "(x :compound (y / school.n :number sg))"
    fr: "(x :ARG1-of (y / scolaire.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / uniform.n|life.n|system.n|library.n|holiday.n|vacation.n|result.n|subject.n|\
      program.n|supply.n|work.n|calendar.n|activity.n|performance.n|cafeteria.n|curriculum.n)"
  - en: "(x :compound (y / family.n :number sg))"
    fr: "(x :ARG1-of (y / familial.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / life.n|problem.n|tradition.n|tie.n|budget.n|obligation.n|history.n|home.n|farm.n|\
      situation.n|reason.n|responsibility.n|value.n|car.n|income.n|environment.n)"
  - en: "(x :compound (y / university.n :number sg))"
    fr: "(x :ARG1-of (y / universitaire.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / education.n|degree.n|library.n|campus.n|life.n|hospital.n|town.n|system.n|\
      research.n)"
  - en: "(x :compound (y / college.n :number sg))"
    fr: "(x :ARG1-of (y / universitaire.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / education.n|degree.n|library.n|campus.n|life.n|town.n)"
  - en: "(x :compound (y / food.n :number sg))"
    fr: "(x :ARG1-of (y / alimentaire.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / allergy.n|industry.n|chain.n|safety.n|aid.n|shortage.n|production.n|crisis.n|\
      waste.n|supplement.n)"
  - en: "(x :compound (y / computer.n :number sg))"
    fr: "(x :ARG1-of (y / informatique.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / industry.n|system.n|program.n|virus.n|network.n|problem.n|equipment.n|company.n|\
      server.n|technology.n|error.n|language.n|security.n|file.n)"
  - en: "(x :compound (y / heart.n :number sg))"
    fr: "(x :ARG1-of (y / cardiaque.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / problem.n|failure.n|surgery.n|transplant.n|condition.n|muscle.n|operation.n|\
      trouble.n|patient.n)"
  - en: "(x :compound (y / bank.n :number sg))"
    fr: "(x :ARG1-of (y / bancaire.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / loan.n|transfer.n|fee.n|card.n|system.n|deposit.n|detail.n|charge.n)"
  - en: "(x :compound (y / energy.n :number sg))"
    fr: "(x :ARG1-of (y / énergétique.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / crisis.n|policy.n|need.n|efficiency.n|resource.n|bill.n|sector.n)"
  - en: "(x :compound (y / budget.n :number sg))"
    fr: "(x :ARG1-of (y / budgétaire.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / deficit.n|cut.n|crisis.n|proposal.n|policy.n|surplus.n|constraint.n)"
  - en: "(x :compound (y / election.n :number sg))"
    fr: "(x :ARG1-of (y / électoral.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / campaign.n|promise.n|system.n|victory.n|fraud.n|law.n|defeat.n)"
  - en: "(x :compound (y / trade.n :number sg))"
    fr: "(x :ARG1-of (y / commercial.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / agreement.n|war.n|relation.n|partner.n|surplus.n|policy.n|route.n|negotiation.n|\
      barrier.n|balance.n)"
  - en: "(x :compound (y / government.n :number sg))"
    fr: "(x :ARG1-of (y / gouvernemental.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / policy.n|agency.n|program.n|organization.n|aid.n)"
  - en: "(x :compound (y / tax.n :number sg))"
    fr: "(x :ARG1-of (y / fiscal.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / system.n|fraud.n|reform.n|law.n|policy.n|advantage.n|year.n)"
  - en: "(x :compound (y / space.n :number sg))"
    fr: "(x :ARG1-of (y / spatial.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / station.n|program.n|travel.n|mission.n|exploration.n|agency.n|flight.n|\
      telescope.n)"
  - en: "(x :compound (y / city.n :number sg))"
    fr: "(x :ARG1-of (y / urbain.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / center.n|planning.n|traffic.n|area.n|transport.n)"
  - en: "(x :compound (y / tourist.n :number sg))"
    fr: "(x :ARG1-of (y / touristique.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / site.n|industry.n|destination.n|season.n|information.n|town.n|area.n|spot.n|\
      center.n|resort.n)"
  - en: "(x :compound (y / road.n :number sg))"
    fr: "(x :ARG1-of (y / routier.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / safety.n|network.n|traffic.n|transport.n)"
  - en: "(x :compound (y / railroad.n :number sg))"
    fr: "(x :ARG1-of (y / ferroviaire.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / accident.n|network.n|company.n|line.n|bridge.n|system.n)"
  - en: "(x :compound (y / air.n :number sg))"
    fr: "(x :ARG1-of (y / aérien.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / traffic.n|attack.n|raid.n|base.n|transport.n|space.n|defense.n|disaster.n)"
  - en: "(x :compound (y / phone.n :number sg))"
    fr: "(x :ARG1-of (y / téléphonique.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / conversation.n|line.n|company.n|network.n|interview.n|message.n)"
  - en: "(x :compound (y / telephone.n :number sg))"
    fr: "(x :ARG1-of (y / téléphonique.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / conversation.n|line.n|company.n|network.n)"
  - en: "(x :compound (y / climate.n :number sg))"
    fr: "(x :ARG1-of (y / climatique.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / crisis.n|condition.n|model.n|zone.n)"
  - en: "(x :compound (y / weather.n :number sg))"
    fr: "(x :ARG1-of (y / météorologique.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / condition.n|station.n|service.n|satellite.n|phenomenon.n|data.n|warning.n)"
  - en: "(x :compound (y / brain.n :number sg))"
    fr: "(x :ARG1-of (y / cérébral.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / damage.n|activity.n|death.n|hemorrhage.n|injury.n)"
  - en: "(x :compound (y / muscle.n :number sg))"
    fr: "(x :ARG1-of (y / musculaire.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / pain.n|mass.n|strength.n|tissue.n|cramp.n|fatigue.n)"
  - en: "(x :compound (y / body.n :number sg))"
    fr: "(x :ARG1-of (y / corporel.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / temperature.n|language.n|odor.n|weight.n|fat.n|heat.n|hygiene.n)"
  - en: "(x :compound (y / blood.n :number sg))"
    fr: "(x :ARG1-of (y / sanguin.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / flow.n|sample.n|cell.n)"
  - en: "(x :compound (y / farm.n :number sg))"
    fr: "(x :ARG1-of (y / agricole.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / worker.n|product.n|machinery.n|land.n|equipment.n|production.n|labor.n)"
  - en: "(x :compound (y / oil.n :number sg))"
    fr: "(x :ARG1-of (y / pétrolier.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / company.n|industry.n|crisis.n|field.n|platform.n)"
  - en: "(x :compound (y / music.n :number sg))"
    fr: "(x :ARG1-of (y / musical.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / industry.n|taste.n|career.n|style.n|genre.n|education.n|talent.n)"
  - en: "(x :compound (y / language.n :number sg))"
    fr: "(x :ARG1-of (y / linguistique.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / barrier.n|skill.n|exchange.n|ability.n|policy.n)"
  - en: "(x :compound (y / advertising.n :number sg))"
    fr: "(x :ARG1-of (y / publicitaire.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / campaign.n|slogan.n|poster.n|budget.n|space.n)"
  - en: "(x :compound (y / police.n :number sg))"
    fr: "(x :ARG1-of (y / policier.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / investigation.n|brutality.n|protection.n|dog.n|state.n|violence.n|operation.n)"
  - en: "(x :compound (y / housing.n :number sg))"
    fr: "(x :ARG1-of (y / immobilier.adj))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / market.n|bubble.n|project.n)"
