# English verbs and verb phrases: handling.
format: 1

verbs:
  aim (at audience): np_pp:at
  bang (on): pp:on
  break (into a run): intr particle:into_a_run
  break (into a smile): intr particle:into_a_smile
  break (into laughter): intr particle:into_laughter
  break (into tears): intr particle:into_tears
  break (the habit): intr pp_ing:of particle:the_habit
  break (through something): pp:through
  build (on): pp:on
  burn (down to the ground): intr np split particle:down_to_the_ground
  burn (with): pp:with
  catch (by surprise): np split particle:by_surprise
  catch (off-guard): np split particle:off-guard
  crack (down): intr pp:on particle:down
  cut (down on drinking): intr particle:down_on_drinking
  cut (down on smoking): intr particle:down_on_smoking
  hang (on depend): {is: pp:on state, cost: 0.5}
  hang (over): pp:over
  hold (at bay): np split particle:at_bay
  hold (it): intr particle:it
  hold (your position): intr particle:your_position
  knock (out cold): np split particle:out_cold
  leak (out): intr particle:out
  mark (out): np particle:out
  mend (his ways): intr particle:his_ways
  mend (my ways): intr particle:my_ways
  mend (your ways): intr particle:your_ways
  mop (up): np particle:up
  put (back on): np split particle:back_on
  put (in charge): np np_pp:of split particle:in_charge
  put (in perspective): np split particle:in_perspective
  put (into perspective): np split particle:into_perspective
  put (off till tomorrow): np particle:off_till_tomorrow
  put (off until tomorrow): np particle:off_until_tomorrow
  raise (your voice): intr particle:your_voice
  set (in): intr particle:in
  split (hairs): intr particle:hairs
  spread (fast): intr particle:fast
  stamp (out): np particle:out
  stick (out like a sore thumb): intr particle:out_like_a_sore_thumb
  strike (while the iron is hot): intr particle:while_the_iron_is_hot
  wave (her hand): intr pp:to pp:at particle:her_hand
  wave (his hand): intr pp:to pp:at particle:his_hand
  wave (my hand): intr pp:to pp:at particle:my_hand
