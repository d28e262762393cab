# English adjectives: feelings.
format: 1

adjectives:
  accustomed: pp:to
  afraid: plain pp:of inf that predicative
  angry: plain pp:with
  anxious:
  ashamed: plain pp:of inf predicative
  aware: that pp:of predicative
  calm:
  certain: plain that pp:of
  cheerful:
  confident:
  conscious:
  delighted: plain inf that
  depressed:
  desperate:
  disappointed:
  embarrassed:
  excited:
  furious:
  glad: plain inf that
  grateful:
  happy: plain inf that pp:with
  in love: plain pp:with predicative
  interested: plain pp:in
  jealous: plain pp:of
  nervous:
  optimistic:
  pleased: plain inf pp:with
  proud: plain pp:of inf
  quiet:
  relieved:
  sad: plain inf that
  satisfied: plain pp:with
  scared: plain pp:of
  sensitive:
  sorry: plain inf that predicative
  sure: plain that pp:of
  surprised: plain inf that
  unhappy:
  upset:
  willing: inf
  worried:
