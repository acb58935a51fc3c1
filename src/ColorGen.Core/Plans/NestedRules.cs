namespace ColorGen.Core.Plans;

/// <summary>The <see cref="PlanRules"/> inside a nested transform, whose copies must fill each slot exactly once.</summary>
internal static class NestedRules
{
    /// <param name="transform">What to check.</param>
    /// <param name="require">Takes whether a rule holds, and the fault if not.</param>
    /// <param name="requireOuter">Checks a slot of the outer space.</param>
    public static void Check(NestedTransform transform, Action<bool, string> require, Action<int> requireOuter)
    {
        Level[] levels = transform.Levels;
        int runs = levels.Aggregate(transform.Lanes, (product, level) => product * level.Cosets);
        int size = transform.Runs[0].Offsets.Length;
        SlotRun[] listed = transform.Runs;
        require(listed.Length == runs && listed.All(run => run.Offsets.Length == size), "has runs that do not fit");
        require(transform.Lanes > 1 || Covers(listed.SelectMany(Slots), 0, transform.Count), "does not take each slot once");
        foreach (int slot in listed.SelectMany(Slots))
            requireOuter(slot);

        for (int number = 0, first = 0; number < levels.Length; number++)
        {
            Join[] joins = levels[number].Joins;
            require(joins[0].First == first && Covers(joins.SelectMany(Slots), first, size), "has joins that miss their level");
            require(joins.All(HasPlacesInside), "has a place outside its column");
            if (number == levels.Length - 1)
                continue;
            int cosets = levels[number + 1].Cosets;
            require(joins.All(join => Covers(join.Handovers.SelectMany(own => own.Places), 0, join.Length)), "drops a place");
            require(Covers(joins.SelectMany(Targets), first + size, cosets * size), "does not fill a level exactly once");
            (first, size) = (first + size, cosets * size);
        }
    }

    private static IEnumerable<int> Slots(SlotRun run) => run.Offsets.Select(offset => run.Start + offset);

    private static IEnumerable<int> Slots(Join join) => Enumerable.Range(join.First, join.Columns * join.Length);

    private static IEnumerable<int> Targets(Join source) =>
        from handover in source.Handovers
        from target in handover.Targets
        from column in Enumerable.Range(0, source.Columns)
        from slot in Enumerable.Range(target + column * handover.Step, handover.Places.Length)
        select slot;

    private static bool HasPlacesInside(Join join) =>
        join.Mixes.SelectMany(mix => mix.Tuples).SelectMany(tuple => tuple.Slots).All(place => place >= 0 && place < join.Length);

    private static bool Covers(IEnumerable<int> slots, int first, int count)
    {
        var seen = new bool[count];
        foreach (int slot in slots)
        {
            if (slot < first || slot >= first + count || seen[slot - first])
                return false;
            seen[slot - first] = true;
        }
        return Array.TrueForAll(seen, isSeen => isSeen);
    }
}
