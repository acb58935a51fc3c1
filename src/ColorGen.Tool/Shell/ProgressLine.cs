using System.Diagnostics;

namespace ColorGen.Tool.Shell;

/// <summary>A line on the terminal that appears once work has taken a second, and is wiped when it ends.</summary>
internal sealed class ProgressLine : IDisposable
{
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly Lock _gate = new();
    private readonly TextWriter _error;
    private readonly Timer? _timer;
    private int _width;
    private bool _ended;

    public ProgressLine(Terminal terminal)
    {
        _error = terminal.Error;
        _timer = terminal.ShowsProgress ? new Timer(_ => Draw(), null, dueTime: 1000, period: 250) : null;
    }

    /// <summary>What is being done.</summary>
    public string Stage { get; set; } = "listing the colour structures";

    public void Draw()
    {
        lock (_gate)
        {
            if (_ended)
                return;
            string line = $"colorgen: {Stage} ({_clock.Elapsed.TotalSeconds:0} s)".PadRight(_width);
            _error.Write($"\r{line}");
            _width = line.Length;
        }
    }

    public void Dispose()
    {
        _timer?.Dispose();
        lock (_gate)
        {
            if (_width > 0)
                _error.Write($"\r{new string(' ', _width)}\r");
            (_ended, _width) = (true, 0);
        }
    }
}
