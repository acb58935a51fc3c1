namespace ColorGen.Core.Processes;

/// <summary>The particles of a line, as one way of reading it has them.</summary>
/// <param name="way">How the spellings with two meanings were taken.</param>
/// <param name="physical">The particles as they were typed.</param>
/// <param name="incoming">How many of them stand before the arrow.</param>
internal sealed class Reading(Doubts way, Particle[] physical, int incoming)
{
    public Doubts Way => way;

    public Particle[] Physical => physical;

    public int Incoming => incoming;

    /// <summary>The particles, counted as outgoing.</summary>
    public Particle[] Outgoing { get; } = Particle.AsOutgoing(physical, incoming);

    public FlavorRules Flavors => field ??= new(Outgoing);

    public Process Process => field ??= new(
        Arrays.Of(physical.Length, k => new Leg(k + 1, physical[k].Name, Outgoing[k].Kind, k < incoming)), Flavors.Allow);
}
