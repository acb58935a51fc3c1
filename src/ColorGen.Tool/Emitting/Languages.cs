using ColorGen.Core.Sums;
using ColorGen.Core.Sums.Signatures;
using ColorGen.Tool.Emitting.C;
using ColorGen.Tool.Emitting.CSharp;
using ColorGen.Tool.Emitting.Fortran;
using ColorGen.Tool.Emitting.Python;

namespace ColorGen.Tool.Emitting;

/// <summary>What the user asks of an emitted file, besides its sums.</summary>
internal sealed record EmitOptions(string Name, string? Namespace, Precision Precision);

/// <param name="Name">The value of <c>--language</c>.</param>
/// <param name="Create">Makes its printer.</param>
internal sealed record Language(string Name, Func<EmitOptions, ILanguage> Create)
{
    public bool HasNamespaces { get; init; }
    public bool HasQuad { get; init; }
    public Target Target { get; init; } = Target.Full;

    /// <summary>The kernels that its printer uses. No SIMD vector holds numbers of quadruple precision.</summary>
    public Target TargetFor(EmitOptions options) =>
        options.Precision == Precision.Quad ? Target with { HasWidePoints = false } : Target;
}

internal static class Languages
{
    public static IReadOnlyList<Language> All { get; } =
    [
        new("csharp", options => new CSharpLanguage(options.Name, options.Namespace)) { HasNamespaces = true },
        new("c", options => new CLanguage(options.Name, options.Precision)) { HasQuad = true },
        new("fortran", options => new FortranLanguage(options.Name, options.Precision))
        {
            HasQuad = true,
            Target = new() { HasWidePoints = false },
        },

        // Python adds up helicities itself, and the forms that it does not call would double the time to compile its kernel.
        new("python", options => new PythonLanguage(options.Name))
        {
            Target = new() { CallForms = CallForms.Point | CallForms.Batch },
        },
    ];
}
