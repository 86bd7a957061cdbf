# The words by which documents are joined and compared. A * stands for the rest of a word.

# What may stand before a step's number.
step_prefixes: op, opn, oper, operation, step, process step, process, station, st, no, nr
# Types and names of steps that only move or store parts, and words that show a step to do more.
handling_types: transport*, move*, transfer*, storage, store, delay, wait*, t, s
handling_steps: transport*, move, moving, transfer*, convey*, storage, store, storing, warehous*, buffer*
working_steps: inspect*, check*, test*, mould*, mold*, press*, assembl*, pack*, label*, receiv*, heat*, print*
# The first and the last step, under any of their names.
receiving_steps: receiv*, receipt, incoming, inbound, goods in, goods inward*
shipping_steps: ship*, dispatch*, despatch*, outbound, goods out
# A sample that is no sample.
every_part: >-
  every part, each part, all part, every piece, each piece, all piece, every unit, each unit, all unit, every cycle,
  each cycle, every assembly, each assembly, every pc, each pc, all pcs
# A check of every part that is made only once something is wrong.
conditions: if, in case, when nok, suspect*
no_sampling: all, continuous*, permanent*, every, each
lower_limits: min, minimum, at least, not less than, or more
upper_limits: max, maximum, at most, not more than, or less
# Before 'S/O/D' only. By itself, 'Res.' may head who is responsible.
short_for_residual: res, resid
