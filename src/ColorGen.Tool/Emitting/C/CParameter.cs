using ColorGen.Core.Sums;

namespace ColorGen.Tool.Emitting.C;

/// <summary>The numbers that a parameter holds. A complex one is two reals.</summary>
internal enum CNumber { Integer, Real, Complex, Float }

/// <summary>Whether a parameter is one number, or points to some that are read or written.</summary>
internal enum CAccess { Value, Read, Written }

/// <summary>A parameter of a function that runs a sum.</summary>
internal sealed record CParameter(string Name, CNumber Number, CAccess Access = CAccess.Value)
{
    /// <summary>The span that it points to, if its length for one point is fixed.</summary>
    public SizedSpan? Span { get; init; }

    public string Declaration => Access switch
    {
        CAccess.Value => $"{Type} {Name}",
        CAccess.Read => $"const {Type} *{Name}",
        _ => $"{Type} *{Name}",
    };

    private string Type => Number switch { CNumber.Integer => "int", CNumber.Float => "float", _ => "double" };
}
