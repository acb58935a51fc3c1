using System.Text;

namespace ColorGen.Tool.Shell;

/// <summary>A standard stream that may be closed or full. It keeps its first failure, and drops all that follows.</summary>
internal sealed class GuardedWriter(Func<TextWriter> open) : TextWriter
{
    private TextWriter? _inner;

    public override Encoding Encoding => Encoding.UTF8;

    /// <summary>Why some of the text was lost, or null.</summary>
    public string? Failure { get; private set; }

    public override void Write(char value) => Try(inner => inner.Write(value));

    public override void Write(string? value) => Try(inner => inner.Write(value));

    public override void Write(char[] buffer, int index, int count) => Try(inner => inner.Write(buffer, index, count));

    public override void Flush() => Try(inner => inner.Flush());

    private void Try(Action<TextWriter> write)
    {
        if (Failure is not null)
            return;
        try
        {
            write(_inner ??= open());
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            Failure = exception.GetBaseException().Message;
        }
    }
}
