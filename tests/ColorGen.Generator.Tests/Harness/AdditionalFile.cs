using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace ColorGen.Generator.Tests.Harness;

/// <summary>An additional file in memory. Without content, it cannot be read.</summary>
internal sealed class AdditionalFile(string path, string? content) : AdditionalText
{
    public int Reads { get; private set; }

    public override string Path => path;

    public override SourceText? GetText(CancellationToken cancellationToken = default)
    {
        Reads++;
        return content is null ? null : SourceText.From(content);
    }
}
