using System.Collections.Concurrent;

namespace ColorGen.Generator;

/// <summary>
/// Computes each output once. Roslyn's own cache goes by position, so a type added at the top of a file would recompute
/// all below it; this one goes by value. An entry lives as long as an <see cref="Outcome"/> in the pipeline holds it.
/// </summary>
internal sealed class OutputCache
{
    private readonly ConcurrentDictionary<Input, WeakReference<Output>> _outputs = new();

    public Output Get(Input input, CancellationToken token)
    {
        if (_outputs.TryGetValue(input, out WeakReference<Output> entry) && entry.TryGetTarget(out Output output))
            return output;

        foreach (var dead in _outputs.Where(pair => !pair.Value.TryGetTarget(out _)))
            _outputs.TryRemove(dead.Key, out _);
        output = Output.Of(input, token);
        _outputs[input] = new(output);
        return output;
    }
}
