# Faults that change no message of their subsystem, so that no scenario can catch them. See docs/mutation.md.
equivalent:
  - file: atp/Atp.java
    method: loseCharge
    code: 'if (isInCharge()) {'
    change: negated conditional
    reason: &note It changes only which notes the trace has. Notes are no message, and no step judges this one.
  - file: atp/Atp.java
    method: startTolerance
    code: 'out.note("tolerance", "on", rule);'
    change: removed call to Outbox::note
    reason: *note
  - file: atp/Atp.java
    method: endTolerance
    code: 'if (timers.stop(TOLERANCE)) {'
    change: negated conditional
    reason: *note
  - file: vss/Clockwork.java
    method: start
    code: 'note(timer, "running", rule, event);'
    change: removed call to Clockwork::note
    reason: *note
  - file: vss/Clockwork.java
    method: stop
    code: 'note(timer, "stopped", rule, event);'
    change: removed call to Clockwork::note
    reason: *note
  - file: vss/Clockwork.java
    method: note
    code: 'event.out.note(timer.kind().title() + " of " + place(timer), state, rule);'
    change: removed call to Outbox::note
    reason: *note
  - file: vss/ReportHandler.java
    method: handle
    code: 'event.out.note("report of train " + known.id(), "ignored", "it is older than the last one");'
    change: removed call to Outbox::note
    reason: *note
  - file: vss/Trains.java
    method: remove
    code: 'cover(id, Span.EMPTY);'
    change: removed call to Trains::cover
    reason: The index then keeps the name of a train that has gone, and every look-up drops names that are not known.
  - file: vss/Vss.java
    method: expire
    code: 'knowledge.clockwork().note(timer, "expired", "3.4", event);'
    change: removed call to Clockwork::note
    reason: *note
  - file: interlocking/Expansion.java
    method: trailingPoints
    code: 'return trailing;'
    change: replaced return value with Collections.emptyMap
    reason: &route The route that holds the transit then chooses the upstream transit, and it is the one that its locked points choose.
  - file: interlocking/RouteGraph.java
    method: formIfFree
    code: 'return false;'
    change: replaced boolean return with true
    reason: The signals are then asked once more, and a signal speaks only when something has changed.
  - file: interlocking/TransitChains.java
    method: narrowed
    code: 'boolean pointsDecide = all.stream().allMatch(other -> other.equals(condition) || exclude(condition, other));'
    change: negated conditional
    reason: *route
  - file: interlocking/TransitChains.java
    method: exclude
    code: 'return one.trailing().stream()'
    change: replaced boolean return with false
    reason: *route
  - file: interlocking/TransitChains.java
    method: exclude
    code: '.anyMatch(setting -> other.trailing()'
    change: replaced boolean return with false
    reason: *route
  - file: onboard/core/Packets.java
    method: deliver
    code: "unit.note(\"packet\", \"refused\", refusal.rule());"
    change: "removed call to Unit::note"
    reason: *note
  - file: onboard/core/Radio.java
    method: assure
    code: "assure(subject, packet, rule, () -> unit.note(subject, \"received by the RBC\", rule));"
    change: "removed call to Unit::note"
    reason: *note
  - file: onboard/core/Radio.java
    method: receive
    code: "unit.note(\"telegram\", \"dropped\", \"repeated or overtaken\");"
    change: "removed call to Unit::note"
    reason: *note
  - file: onboard/core/Unit.java
    method: note
    code: "recorder.out().note(subject, state, rule);"
    change: "removed call to Outbox::note"
    reason: *note
  - file: onboard/emergency/SpaceCriticalStop.java
    method: end
    code: "unit.note(NAME, \"over\", rule);"
    change: "removed call to Unit::note"
    reason: *note
  - file: onboard/protection/BaliseLinking.java
    method: check
    code: "() -> unit.note(\"balise \" + telegram.balise(), \"ignored\", \"A.9.1 not linked\"));"
    change: "removed call to Unit::note"
    reason: *note
  - file: onboard/protection/BaliseLinking.java
    method: checkWindow
    code: "unit.note(\"position\", \"set by balise \" + link.balise(), \"A.9.1 recalibration\");"
    change: "removed call to Unit::note"
    reason: *note
  - file: onboard/running/PositionOrders.java
    method: carryOut
    code: "unit.note(\"order\", \"due\", \"5.6 its position is reached\");"
    change: "removed call to Unit::note"
    reason: *note
  - file: onboard/startup/PowerSwitch.java
    method: switchOff
    code: "unit.note(\"power\", \"off\", \"1.1.1 power off\");"
    change: "removed call to Unit::note"
    reason: *note
  - file: onboard/supervision/Activation.java
    method: complete
    code: "unit.note(\"authority\", \"in force\", done.rule());"
    change: "removed call to Unit::note"
    reason: *note
  - file: onboard/supervision/Activation.java
    method: fail
    code: ".ask(Topic.CALCULATION_ERROR, ERROR, () -> unit.note(\"calculation error\", \"acknowledged\", ERROR));"
    change: "removed call to Unit::note"
    reason: *note
  - file: onboard/supervision/AuthorityQueue.java
    method: append
    code: "unit.note(\"authority\", \"held\", \"5.1.2 emergency\");"
    change: "removed call to Unit::note"
    reason: *note
  - file: onboard/supervision/AuthorityQueue.java
    method: deleteAll
    code: "unit.note(\"authority\", \"deleted\", rule);"
    change: "removed call to Unit::note"
    reason: *note
  - file: onboard/supervision/AuthorityQueue.java
    method: setStop
    code: "unit.note(\"authority\", \"shortened\", \"5.1.4.2 emergency curves\");"
    change: "removed call to Unit::note"
    reason: *note
  - file: rbc/Authorities.java
    method: grantOnSight
    code: "out.note("
    change: "removed call to Outbox::note"
    reason: *note
  - file: rbc/Contact.java
    method: receive
    code: "rbc.note(\"train \" + train.id, \"telegram dropped\", \"repeated or overtaken\");"
    change: "removed call to Contacts::note"
    reason: *note
  - file: rbc/Contact.java
    method: assure
    code: "assure(subject, packet, rule, () -> rbc.note(\"train \" + train.id, subject + \" received\", rule));"
    change: "removed call to Contacts::note"
    reason: *note
  - file: rbc/Contacts.java
    method: note
    code: "outbox().note(subject, state, rule);"
    change: "removed call to Outbox::note"
    reason: *note
  - file: rbc/Sessions.java
    method: hear
    code: "out.note(\"train \" + message.train(), \"ignored\", \"it has no mission\");"
    change: "removed call to Outbox::note"
    reason: *note
  - file: rbc/Sessions.java
    method: hear
    code: "out.note(\"train \" + train.id, \"disconnected\", \"end of mission\");"
    change: "removed call to Outbox::note"
    reason: *note
  - file: rbc/Sessions.java
    method: connect
    code: "out.note(\"train \" + train.id, \"connected\", rule);"
    change: "removed call to Outbox::note"
    reason: *note
  - file: rbc/Sessions.java
    method: mute
    code: "out.note(\"train \" + id, \"disconnected\", rule);"
    change: "removed call to Outbox::note"
    reason: *note
