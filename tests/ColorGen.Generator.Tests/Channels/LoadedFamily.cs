using System.Collections.Immutable;

namespace ColorGen.Generator.Tests.Channels;

/// <summary>A type with <c>[ColorSums]</c>, built and loaded.</summary>
internal sealed class LoadedFamily
{
    /// <param name="arguments">Those of its attribute.</param>
    public LoadedFamily(string arguments)
    {
        Type type = Build.Of($"[ColorSums({arguments})] static partial class Family;").Load().GetType("Family")!;
        Channels = (ImmutableArray<Channel>)type.GetProperty("Channels")!.GetValue(null)!;
        Find = type.GetMethod("Find")!.CreateDelegate<Func<ReadOnlySpan<int>, Channel?>>();
    }

    public ImmutableArray<Channel> Channels { get; }

    public Func<ReadOnlySpan<int>, Channel?> Find { get; }
}
