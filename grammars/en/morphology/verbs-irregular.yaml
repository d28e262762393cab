# English irregular verbs: past | participle | -ing form. A form after / is read, not written.
format: 1

verb:
  models:
    be:
      present: am are are are are
      third: is
      past: was were was were were were
      participle: been
      ing: being
    have: {parts: had, third: has}
    do: did | done
    go: {parts: went | gone, words: forgo}

    # One form for all three
    cut: {parts: cut | cut | cutting, words: put shut hit let set split slit}
    offset: {parts: offset | offset | offsetting, words: beset typeset sublet}
    cost: {parts: cost, words: hurt burst thrust cast read spread proofread}
    shed: {parts: shed | shed | shedding, words: rid}
    bid: bid/bade | bid/bidden | bidding
    bet: bet/betted | bet/betted | betting
    broadcast: {parts: broadcast/broadcasted, words: forecast}
    fit: {parts: fit/fitted | fit/fitted | fitting, words: wet quit}

    # The past is the participle
    bend: {parts: bent, words: send lend spend}
    bind: {parts: bound, words: find grind wind}
    bleed: {parts: bled, words: breed feed breastfeed}
    bring: brought
    build: built
    buy: bought
    catch: caught
    cling: {parts: clung, words: fling sling sting string swing wring}
    deal: {parts: dealt, words: mean}
    dig: dug | dug | digging
    feel: felt
    fight: fought
    flee: fled
    hang: hung/hanged
    hear: heard
    hold: {parts: held, words: behold withhold}
    keep: {parts: kept, words: sleep creep sweep weep}
    kneel: knelt/kneeled
    lead: led
    leave: left
    light: lit/lighted
    lose: lost
    make: made
    meet: met
    pay: {parts: paid, words: say lay}
    seek: sought
    sell: {parts: sold, words: tell}
    shine: shone/shined
    shoot: shot
    sit: {parts: sat | sat | sitting, words: babysit}
    spit: spat/spit | spat/spit | spitting
    slide: slid
    slink: slunk
    speed: sped/speeded
    spin: spun | spun | spinning
    stand: {parts: stood, words: withstand}
    stick: stuck
    strike: struck | struck/stricken
    teach: taught
    think: thought
    win: won | won | winning

    # Regular in American English
    learn: {parts: learned/learnt, words: burn dream lean leap spoil}
    spell: {parts: spelled/spelt, words: smell spill dwell}
    abide: abided/abode
    bless: blessed/blest
    shave: shaved | shaved/shaven
    thrive: thrived/throve | thrived/thriven
    dive: dived/dove | dived
    plead: pleaded/pled
    sneak: sneaked/snuck
    prove: proved | proved/proven
    show: {parts: showed | shown/showed, words: sew sow mow saw strew}
    swell: swelled | swollen/swelled

    # Three forms
    bear: bore | borne
    beat: beat | beaten
    begin: began | begun | beginning
    bite: bit | bitten
    blow: {parts: blew | blown, words: grow know throw}
    break: broke | broken
    choose: chose | chosen
    come: {parts: came | come, words: become}
    draw: {parts: drew | drawn, words: withdraw}
    drink: drank | drunk
    sink: {parts: sank/sunk | sunk, words: shrink stink}
    drive: {parts: drove | driven, words: strive}
    eat: ate | eaten
    fall: {parts: fell | fallen, words: befall}
    fly: flew | flown
    forbid: forbade | forbidden | forbidding
    forget: {parts: forgot | forgotten | forgetting, words: beget}
    freeze: froze | frozen
    get: got | gotten/got | getting
    give: {parts: gave | given, words: forgive}
    hide: hid | hidden
    # `lie` alone is regular, as in "lie to someone". To lie down is `like: underlie`.
    underlie: {parts: underlay | underlain | underlying, words: overlie}
    ride: {parts: rode | ridden, words: stride}
    rise: {parts: rose | risen, words: arise}
    run: ran | run | running
    see: {parts: saw | seen, words: sightsee}
    sing: {parts: sang | sung, words: ring spring}
    slay: slew | slain
    shear: sheared | shorn/sheared
    speak: spoke | spoken
    steal: stole | stolen
    swim: swam | swum | swimming
    take: {parts: took | taken, words: shake forsake partake}
    tread: trod | trodden
    wake: {parts: woke | woken, words: awake}
    wear: {parts: wore | worn, words: tear swear}
    weave: wove | woven
    write: {parts: wrote | written, words: smite}
