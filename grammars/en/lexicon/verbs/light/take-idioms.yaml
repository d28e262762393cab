format: 1

verbs:
  have (a closer look): intr pp:at particle:a_closer_look
  have (a quick look): intr pp:at particle:a_quick_look
  take (a bite): intr pp:of particle:a_bite
  take (a bow): intr particle:a_bow
  take (a break): intr particle:a_break
  take (a breath): intr particle:a_breath
  take (a close look): intr pp:at particle:a_close_look
  take (a closer look): intr pp:at particle:a_closer_look
  take (a couple of steps back): intr particle:a_couple_of_steps_back
  take (a dip): intr particle:a_dip
  take (a drive): intr particle:a_drive
  take (a fancy): pp:to particle:a_fancy
  take (a few steps back): intr particle:a_few_steps_back
  take (a glance): intr pp:at particle:a_glance
  take (a good look): intr pp:at particle:a_good_look
  take (a guess): intr particle:a_guess
  take (a hike): intr particle:a_hike
  take (a leak): intr particle:a_leak
  take (a liking): pp:to particle:a_liking
  take (a little rest): intr particle:a_little_rest
  take (a long time): intr particle:a_long_time
  take (a nap): intr particle:a_nap
  take (a peek): intr pp:at particle:a_peek
  take (a quick look): intr pp:at particle:a_quick_look
  take (a ride): intr particle:a_ride
  take (a short rest): intr particle:a_short_rest
  take (a stand): intr particle:a_stand
  take (a step back): intr particle:a_step_back
  take (a stroll): intr particle:a_stroll
  take (a swim): intr particle:a_swim
  take (a toll): pp:on particle:a_toll
  take (a vote): intr particle:a_vote
  take (a while): intr particle:a_while
  take (ages): intr particle:ages
  take (aim): intr pp:at particle:aim
  take (any notice): intr pp:of particle:any_notice
  take (aside): np particle:aside
  take (back home): np particle:back_home split
  take (by storm): np particle:by_storm split
  take (credit): pp:for particle:credit
  take (for a spin): np particle:for_a_spin split
  take (for a walk): np particle:for_a_walk split
  take (forever): intr particle:forever
  take (full responsibility): intr pp:for particle:full_responsibility
  take (good care): pp:of particle:good_care
  take (heart): intr particle:heart
  take (his mind off things): intr particle:his_mind_off_things
  take (into custody): np particle:into_custody split
  take (it out): pp:on particle:it_out
  take (leave): pp:of intr particle:leave
  take (lightly): np particle:lightly split
  take (literally): np particle:literally split
  take (longer): intr particle:longer
  take (measures): intr inf particle:measures
  take (medicine): intr particle:medicine
  take (much longer): intr particle:much_longer
  take (my mind off things): intr particle:my_mind_off_things
  take (notice): intr pp:of particle:notice
  take (office): intr particle:office
  take (out for a spin): np particle:out_for_a_spin split
  take (out for a walk): np particle:out_for_a_walk split
  take (out of): np_pp:out_of
  take (pains): inf particle:pains
  take (pleasure): pp:in pp_ing:in particle:pleasure
  take (prisoner): np particle:prisoner split
  take (refuge): intr particle:refuge
  take (responsibility): intr pp:for particle:responsibility
  take (root): intr particle:root
  take (shape): intr particle:shape
  take (sides): intr particle:sides
  take (so long): intr particle:so_long
  take (so seriously): np particle:so_seriously split
  take (some time off): intr particle:some_time_off
  take (someone time): {is: np_np, cost: 2}
  take (steps): intr inf particle:steps
  take (that long): intr particle:that_long
  take (the blame): intr pp:for particle:the_blame
  take (the cake): intr particle:the_cake
  take (the credit): pp:for particle:the_credit
  take (the day off): intr particle:the_day_off
  take (the easy way out): intr particle:the_easy_way_out
  take (the floor): intr particle:the_floor
  take (the lead): intr particle:the_lead
  take (the liberty): pp_ing:of particle:the_liberty
  take (the opportunity): inf particle:the_opportunity
  take (the plunge): intr particle:the_plunge
  take (the rap): intr pp:for particle:the_rap
  take (the time): inf particle:the_time
  take (the wrong way): np particle:the_wrong_way split
  take (to court): np particle:to_court split
  take (to heart): np particle:to_heart split
  take (to task): np particle:to_task split
  take (too long): intr particle:too_long
  take (too seriously): np particle:too_seriously split
  take (turns doing): ing pp_ing:in pp_ing:at particle:turns
  take (very good care): pp:of particle:very_good_care
  take (very long): intr particle:very_long
  take (very seriously): np particle:very_seriously split
  take (your mind off things): intr particle:your_mind_off_things
