format: 1

verbs:
  come (by something): {is: pp:by, cost: 1}
  come (this way): intr particle:this_way
  get (someone out of here): np particle:out_of_here split
  get (someone out of there): np particle:out_of_there split
  go (OK): intr particle:OK
  go (fine): intr particle:fine
  go (great): intr particle:great
  go (hiking): intr particle:hiking
  go (on a cruise): intr particle:on_a_cruise
  go (on a hike): intr particle:on_a_hike
  go (on a voyage): intr particle:on_a_voyage
  go (on board): intr particle:on_board
  go (on stage): intr particle:on_stage
  go (on tour): intr particle:on_tour
  go (out shopping): intr particle:out_shopping
  go (smoothly): intr particle:smoothly
  go (straight to bed): intr particle:straight_to_bed
  go (that way): intr particle:that_way
  go (this way): intr particle:this_way
  go (well with): pp:with particle:well state
  go (without saying): intr state particle:without_saying
