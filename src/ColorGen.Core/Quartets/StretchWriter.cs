using ColorGen.Core.Plans;

namespace ColorGen.Core.Quartets;

/// <summary>Writes the stretches of one form as operations on quartets.</summary>
/// <remarks>
/// Every four like strands get new work slots, in which they stay until the stretch ends. The job that touches a slot first
/// collects it from where the last stretch left it. Blocks cannot do that themselves, so a copy runs before them.
/// </remarks>
/// <param name="plan">Where to write. Its first work slot holds zeros.</param>
/// <param name="workSize">The work slots of the plan that the jobs come from.</param>
internal sealed class StretchWriter(PlanBuilder plan, int workSize)
{
    private static readonly Network s_copy = new(Costs.QuartetsCopied, []);
    private static readonly Source s_zero = new(Space.Work, 0);

    // For each slot of the jobs, the complex number of the work space that holds it now.
    private readonly int[] _homes = new int[workSize];

    public void Write(Stretch[] stretches)
    {
        for (int k = 0; k < stretches.Length; k++)
        {
            foreach (Strand[] like in stretches[k].LikeStrands)
            {
                // As many as stay in the cache together, in the threes that tiles work on.
                int vectors = Costs.CachedSlots / like[0].Slots.Length;
                vectors = k < stretches.Length - 1 ? Math.Max(1, vectors) : Math.Max(1, vectors / 3) * 3;
                foreach (Strand[] strands in like.InRunsOf(Quartet.Width * vectors))
                {
                    // Nothing reads what the last stretch leaves behind.
                    if (k == stretches.Length - 1)
                        plan.Section(() => Write(strands, padsWithZeros: true));
                    else
                        Write(strands, padsWithZeros: false);
                }
            }
        }
    }

    private void Write(Strand[] strands, bool padsWithZeros)
    {
        Strand model = strands[0];
        var places = new Dictionary<int, int>();
        foreach (int slot in model.Slots)
            places.Number(slot);
        Lanes[] vectors = [.. strands.InRunsOf(Quartet.Width)
            .Select(lanes => new Lanes(lanes, plan.Reserve(model.Slots.Length), padsWithZeros))];

        var collected = new bool[model.Slots.Length];
        for (int first = 0, end; first < model.Jobs.Length; first = end)
        {
            var run = new List<PlacedJob>();
            Job job = model.Jobs[first];
            for (end = first; end < model.Jobs.Length && model.Jobs[end].IsLike(job); end++)
                run.Add(new PlacedJob(end, Array.ConvertAll(model.Jobs[end].Slots, slot => places[slot])));

            if (job.Operation is Mix mix)
                WriteMix(mix, run, vectors, collected);
            else
                WriteBlock((BlockSum)job.Operation, run, vectors, collected);
            foreach (int place in run.SelectMany(placed => placed.Places))
                collected[place] = true;
        }

        foreach (Lanes lanes in vectors)
        {
            for (int lane = 0; lane < lanes.Strands.Length; lane++)
            {
                for (int place = 0; place < model.Slots.Length; place++)
                    _homes[lanes.Strands[lane].Slots[place]] = Quartet.Width * (lanes.First + place) + lane;
            }
        }
    }

    private void WriteMix(Mix mix, List<PlacedJob> run, Lanes[] vectors, bool[] collected)
    {
        var inPlace = new List<MixTuple>();
        var collecting = new List<QuartetTuple>();
        foreach (Lanes lanes in vectors)
        {
            foreach ((int job, int[] places) in run)
            {
                Quartet?[] reads = Arrays.Of(places.Length, k => collected[places[k]] ? null : Read(lanes, job, k));
                if (reads.All(read => read is null))
                    inPlace.Add(new MixTuple(lanes.SlotsOf(places)));
                else
                    collecting.Add(new QuartetTuple(lanes.SlotsOf(places), reads));
            }
        }
        if (collecting.Count > 0)
            plan.Add(new QuartetMix(mix.Network, [.. collecting]) { Stage = mix.Stage });
        if (inPlace.Count > 0)
            plan.Add(mix with { Tuples = [.. inPlace] });
    }

    private void WriteBlock(BlockSum sum, List<PlacedJob> run, Lanes[] vectors, bool[] collected)
    {
        var missing = new SortedDictionary<int, Quartet>();
        var products = new List<BlockVector>();
        foreach (Lanes lanes in vectors)
        {
            foreach ((int job, int[] places) in run)
            {
                int[] slots = lanes.SlotsOf(places);
                foreach (int k in Arrays.IndicesWhere(places.Length, k => !collected[places[k]]))
                    missing[slots[k]] = Read(lanes, job, k);
                products.Add(new BlockVector([.. slots.Take(sum.Block.Columns)], [.. slots.Skip(sum.Block.Columns)]));
            }
        }
        Copy(missing, sum.Stage);
        plan.Add(sum with { Vectors = [.. products] });
    }

    /// <summary>Neighbouring slots are copied a few at a time, and the rest singly.</summary>
    private void Copy(SortedDictionary<int, Quartet> reads, Stage stage)
    {
        List<QuartetTuple> several = [], single = [];
        foreach (int[] slots in reads.Keys.ToArray().InRunsOf(s_copy.Size))
        {
            if (slots[^1] - slots[0] + 1 == s_copy.Size && slots.Length == s_copy.Size)
                several.Add(new QuartetTuple(slots, Array.ConvertAll(slots, Quartet? (slot) => reads[slot])));
            else
                single.AddRange(slots.Select(slot => new QuartetTuple([slot], [reads[slot]])));
        }
        if (several.Count > 0)
            plan.Add(new QuartetMix(s_copy, [.. several]) { Stage = stage });
        if (single.Count > 0)
            plan.Add(new QuartetMix(s_copy with { Size = 1 }, [.. single]) { Stage = stage });
    }

    /// <summary>One slot of one job in each lane. A lane without a strand repeats the last one, unless it must be zero.</summary>
    private Quartet Read(Lanes lanes, int job, int slot) => new(Arrays.Of(Quartet.Width, lane =>
    {
        if (lane >= lanes.Strands.Length && lanes.PadsWithZeros)
            return s_zero;
        Job own = lanes.Strands[Math.Min(lane, lanes.Strands.Length - 1)].Jobs[job];
        return own.Sources?[slot] ?? new Source(Space.Work, _homes[own.Slots[slot]]);
    }));

    /// <summary>A job of a strand, and where its slots stand in the strand's list.</summary>
    private sealed record PlacedJob(int Job, int[] Places);

    /// <summary>Up to four strands, and the first of the work slots that they share.</summary>
    private sealed record Lanes(Strand[] Strands, int First, bool PadsWithZeros)
    {
        public int[] SlotsOf(int[] places) => Array.ConvertAll(places, place => First + place);
    }
}
