# Where a bare English noun names its whole kind, and so takes "le" rather than "du" or "des".
format: 1

rules:
  # Abstractions, unless someone has or gives an amount of them.
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x / life.n|love.n|death.n|happiness.n|freedom.n|peace.n|war.n|science.n|history.n|\
        health.n|honesty.n|friendship.n|marriage.n|beauty.n|art.n|poverty.n|violence.n|religion.n|\
        politics.n|education.n|technology.n|success.n|patience.n|silence.n|knowledge.n|\
        mathematics.n|physics.n|chemistry.n|biology.n|literature.n|philosophy.n|justice.n|\
        democracy.n|crime.n|cancer.n|breakfast.n|lunch.n|dinner.n|supper.n|summer.n|winter.n|\
        spring.n|autumn.n|fall.n|truth.n|liberty.n|equality.n|slavery.n|racism.n|unemployment.n|\
        inflation.n|pollution.n|corruption.n|ignorance.n|wisdom.n|youth.n|childhood.n|old_age.n|\
        hatred.n|hate.n|fear.n|anger.n|jealousy.n|loneliness.n|sadness.n|boredom.n|curiosity.n|\
        failure.n|victory.n|defeat.n|safety.n|security.n|power.n|authority.n|discipline.n|\
        perfection.n|innocence.n|evil.n|sin.n|hunger.n|thirst.n|wealth.n|fame.n|temptation.n|\
        danger.n|suicide.n|divorce.n|retirement.n|criticism.n|culture.n|fashion.n|industry.n|\
        agriculture.n|tourism.n|economics.n|geography.n|psychology.n|astronomy.n|astrology.n|\
        grammar.n|poetry.n|architecture.n|math.n|law.n|television.n|radio.n|flu.n|diabetes.n|\
        malaria.n|pneumonia.n|tuberculosis.n|gravity.n|evolution.n|civilization.n|capitalism.n|\
        communism.n|socialism.n|terrorism.n|christianity.n|buddhism.n|islam.n|chess.n|privacy.n|\
        comfort.n|darkness.n|memory.n|quality.n|quantity.n|efficiency.n|productivity.n|\
        production.n|communication.n|cooperation.n|competition.n|independence.n|tradition.n)"
    unless_en:
      - "(v / have.v|need.v|there_be.v|give.v|get.v|gain.v|show.v|take.v|require.v|feel.v|bring.v|\
        cause.v|offer.v|lack.v|without.prep|with.prep :ARG2 x)"
      - "(n / kind.n|sort.n|type.n|lot.n|bit.n|lack.n|moment.n|sign.n|source.n|feeling.n|sense.n|\
        act.n|state.n|form.n|symbol.n|matter.n|question.n|year.n|hour.n|day.n|piece.n|work.n|man.n \
        :ARG1-of (p / of.prep :ARG2 x))"
      - "(n / amount.n|deal.n|degree.n|level.n|loss.n|waste.n|look.n|expression.n|sigh.n|cry.n|\
        tear.n|period.n|week.n|month.n|piece.n|touch.n|feeling.n|atmosphere.n :ARG1-of (p / \
        of.prep :ARG2 x))"
      - "(v / die.v|tremble.v|shake.v|cry.v :ARG1-of (p :ARG2 x))"
      - "(v / die.v|full.adj|capable.adj|guilty.adj|accuse.v|out_of.prep :ARG2 x)"
      - "(v / be.v :ARG1 (s / this.pron|that.pron|it.pron) :ARG2 (x / art.n|poetry.n|suicide.n))"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / nature.n|society.n|humanity.n|mankind.n|heaven.n|hell.n|paradise.n|reality.n|\
        fate.n|destiny.n|earth.n|eternity.n|global_warming.n|climate_change.n|public_opinion.n)"

  # What one fears, values or gives up is the whole kind.
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.6
    if_en: "(v / understand.v|fear.v|respect.v|believe_in.v|trust.v|enjoy.v|dislike.v|adore.v|\
        stand.v|give_up.v|quit.v|abolish.v|prohibit.v|ban.v|forbid.v|teach.v|obey.v|disobey.v|\
        avoid.v|prevent.v|fight.v|protect.v|reduce.v|increase.v|improve.v|promote.v|encourage.v|\
        apply_to.v|care_about.v|worry.v|belong.v|bark.v|interest.v|blame.v|admire.v|value.v|\
        appreciate.v|accept.v|tolerate.v|bear.v|envy.v|despise.v|detest.v|affect.v|cure.v|\
        control.v|face.v|confront.v|resist.v|oppose.v|support.v|defend.v|ignore.v|judge.v|\
        criticize.v|scare.v|frighten.v|attract.v|bother.v|annoy.v|lower.v|limit.v|stimulate.v|\
        symbolize.v|resemble.v|complicate.v|simplify.v|afraid.adj|scared.adj|frightened.adj|\
        terrified.adj|interested.adj|allergic.adj|addicted.adj|similar.adj|sensitive.adj|used.adj|\
        accustomed.adj|fond.adj|crazy.adj|kind.adj|cruel.adj|nice.adj|polite.adj|harmful.adj|\
        toxic.adj|dangerous.adj|essential.adj|necessary.adj|opposed.adj|open.adj|closed.adj|\
        immune.adj|indifferent.adj|popular.adj|familiar.adj|different.adj|superior.adj|\
        inferior.adj|attracted.adj|fascinated.adj|obsessed.adj|good.adj|bad.adj|suitable.adj|\
        useful.adj :ARG2 x)"
    unless_en:
      - "(x :det indef :number sg)"
      - "(x / one_thing.n)"
      - "(x :whole w)"
      - "(x :rel r)"
      - "(v / teach.v|face.v|accept.v|enjoy.v|attract.v|support.v|defend.v|confront.v :ARG2 (x \
        :ARG1-of m))"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.05
    if_en: "(x / breakfast.n|lunch.n|dinner.n|supper.n)"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.6
    if_en: "(v / follow.v|read.v :ARG2 (x / order.n|instruction.n|rule.n|lip.n :number pl))"
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.6
    if_en: "(v / watch.v :ARG2 (x / baseball.n|football.n|soccer.n|tennis.n|basketball.n|golf.n|\
        bird.n|sport.n|news.n))"
    unless_en: "(x :det indef :number sg)"
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.6
    if_en: "(v / interest.v|fascinate.v|attract.v|scare.v|frighten.v :ARG1 x)"
    unless_en: "(x :det indef :number sg)"

  # The subject of a verb that has no subject of its own, and of "find" or "make" with an adjective.
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.3
    if_en: "(m :tense t :ARG2 (v :ARG1 x))"
    unless_en:
      - "(x :det indef :number sg)"
      - "(m :ARG1 s)"
      - "(m / there_be.v)"
      - "(v / *.n)"
      - "(x / one_thing.n)"
      - "(m :voice passive)"
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.3
    if_en: "(m / make.v|find.v|keep.v|consider.v :ARG2 (a / *.adj :ARG1 x))"
    unless_en: "(x :det indef :number sg)"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.3
    if_en: "(v / change.v|take.v|see.v|handle.v|arrange.v|explain.v|put.v|rush.v|speed_up.v|\
        leave.v|keep.v :ARG2 (x / thing.n :number pl))"
    unless_en: ["(x :ARG1-of m)", "(x :rel r)", "(x :task r)"]

  # So is the subject of "easy to please".
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.3
    if_en: "(a / *.adj :tense t :ARG1 (v / *.v :ARG2 x))"
    unless_en:
      - "(x :det indef :number sg)"
      - "(a :subject impersonal|clause)"
      - "(v :subject clause)"

  # A favourite is a kind.
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.5
    if_en: "(v / be.v :ARG2 x :ARG1 (s :ARG1-of (a / favorite.adj|main.adj)))"
    unless_en: "(x :det indef :number sg)"
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.5
    if_en: "(v / be.v :ARG2 x :ARG1 (s / hobby.n|passion.n|specialty.n|problem.n|secret.n|key.n|\
        cause.n|priority.n|subject.n))"
    unless_en: ["(x :det indef :number sg)", "(s :det indef)"]

  - en: "(x :det def :count n :whole (w / all.det))"
    fr: "(x :det def :count n)"
    mainly: en-fr
    cost: -0.3

  # An adjective only names a narrower kind: l'énergie solaire.
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.4
    if_en: "(x / energy.n|power.n|culture.n|opinion.n|life.n|nature.n|growth.n|love.n|art.n|\
        literature.n|history.n|cooking.n|cuisine.n|medicine.n|science.n|technology.n|society.n|\
        education.n|poetry.n|grammar.n|architecture.n|marriage.n|trade.n|happiness.n|freedom.n|\
        peace.n|health.n|security.n|intelligence.n|activity.n|exercise.n|pollution.n|behavior.n|\
        progress.n|development.n|philosophy.n|politics.n|communication.n|law.n|industry.n|\
        punishment.n|civilization.n|fashion.n|pronunciation.n :ARG1-of (a / classical.adj|\
        modern.adj|popular.adj|traditional.adj|contemporary.adj|solar.adj|nuclear.adj|atomic.adj|\
        electric.adj|public.adj|human.adj|economic.adj|social.adj|global.adj|international.adj|\
        physical.adj|mental.adj|artificial.adj|true.adj|daily.adj|eternal.adj|western.adj|\
        eastern.adj|european.adj|american.adj|japanese.adj|chinese.adj|french.adj|english.adj|\
        italian.adj|german.adj|spanish.adj|russian.adj|indian.adj|greek.adj|korean.adj|gay.adj|\
        urban.adj|rural.adj|medical.adj|ancient.adj|religious.adj|political.adj|national.adj|\
        foreign.adj|real.adj|natural.adj|renewable.adj))"
    unless_en: "(v / have.v|there_be.v|need.v|produce.v :ARG2 x)"

  # "Others" are people in general, unless they stand against "some".
  - en: "(x / one_thing.n|people.n :det indef)"
    fr: "(x / celui.n :det def)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :number pl :ARG1-of (a / other.adj))", "(v :ARG2 x)"]
    unless_en:
      - "(v / there_be.v|have.v|see.v|buy.v|find.v|want.v|need.v|meet.v|know.v|invite.v|try.v|\
        bring.v|get.v)"
      - "(d / some.det)"
      - "(x :rel r)"
  - en: "(x / one_thing.n|people.n :det indef)"
    fr: "(x / celui.n :det def)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :number pl :ARG1-of (a / other.adj))", "(y :poss x)"]

  # A property belongs to a whole kind: le prix des livres.
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.3
    if_en: "(n / flavor.n|taste.n|smell.n|price.n|cost.n|cause.n|importance.n|history.n|life.n|\
        value.n|role.n|effect.n|quality.n|future.n|behavior.n|right.n|need.n|language.n|fear.n|\
        love.n|study.n|protection.n|name.n|nature.n|meaning.n|secret.n|danger.n|power.n|benefit.n|\
        advantage.n|origin.n|speed.n|weight.n|color.n|size.n|safety.n|health.n|education.n :det \
        def :ARG1-of (p / of.prep :ARG2 x))"
    unless_en: "(x :det indef :number sg)"
