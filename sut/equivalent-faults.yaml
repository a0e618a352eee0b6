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
