package java.time.chrono

import java.time.temporal.{Temporal, TemporalAdjuster}

@java trait ChronoLocalDate extends Temporal with TemporalAdjuster with Comparable[ChronoLocalDate]

@java trait ChronoLocalDateTime[D <: ChronoLocalDate]
    extends Temporal with TemporalAdjuster with Comparable[ChronoLocalDateTime[_]]

@java trait ChronoZonedDateTime[D <: ChronoLocalDate] extends Temporal with Comparable[ChronoZonedDateTime[_]]
