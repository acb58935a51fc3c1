using ColorGen.Core.Sums;

namespace ColorGen.Tool.Emitting.C;

/// <summary>The numbers that a parameter holds. A complex one is two reals. Amplitude and Context are a callback's.</summary>
internal enum CNumber { Integer, Real, Complex, Float, Letter, Amplitude, Context, Channel }

/// <summary>Whether a parameter is one number, or points to some that are read or written.</summary>
internal enum CAccess { Value, Read, Written }

/// <summary>A parameter of a function. The overloads for C++ and the wrappers for Python check what it says here.</summary>
internal sealed record CParameter(string Name, CNumber Number, CAccess Access = CAccess.Value)
{
    /// <summary>The span of a sum that it points to.</summary>
    public SizedSpan? Span { get; init; }

    /// <summary>The lengths of its dimensions for one point; none for a single number.</summary>
    public IReadOnlyList<int> Shape { get => field ?? Span?.Shape ?? []; init; }

    /// <summary>The parameter that gives its length, if that is not fixed.</summary>
    public string? LengthIn { get; init; }

    /// <summary>In a family, the member of the channel that gives its length for one point, or that bounds its value.</summary>
    public string? SizeIn { get; init; }

    /// <summary>The name of the struct, if it points to a channel.</summary>
    public string? ChannelType { get; init; }

    /// <summary>Whether it is an array that all points of a call share.</summary>
    public bool IsShared { get; init; }

    /// <summary>Whether the function looks for NULL in its place.</summary>
    public bool MayBeNull { get => field || Span is { Span.IsQuarkLoop: true }; init; }

    /// <summary>The lowest and the highest value of a whole number.</summary>
    public (int First, int Last)? Bounds { get; init; }

    public int Size => Shape.Aggregate(1, (size, length) => size * length);

    public string Type => Number switch
    {
        CNumber.Integer => "int",
        CNumber.Float => "float",
        CNumber.Letter => "char",
        CNumber.Context => "void",
        CNumber.Channel => ChannelType!,
        _ => "double",
    };

    public string Declaration => Access switch
    {
        _ when Number == CNumber.Amplitude => $"void (*{Name})(int slot, const int *legs, double *value, void *context)",
        CAccess.Value => $"{Type} {Name}",
        CAccess.Read => $"const {Type} *{Name}",
        _ => $"{Type} *{Name}",
    };
}
