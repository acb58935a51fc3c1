using ColorGen.Benchmarks.Baselines;
using ColorGen.Benchmarks.Timing;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace ColorGen.Benchmarks.Report;

/// <summary>Draws Born's time a point against the number of partons, from whatever the run has measured.</summary>
internal static class Plot
{
    private const int FewestPartons = 5;
    private const string Font = "Helvetica, Arial, Liberation Sans, sans-serif";

    public static void Write(string path, IReadOnlyDictionary<string, double> times)
    {
        var model = new PlotModel { Background = OxyColors.White, DefaultFont = Font, DefaultFontSize = 14 };
        model.Legends.Add(new Legend { LegendPosition = LegendPosition.TopLeft, LegendSymbolLength = 36 });
        model.Axes.Add(new LinearAxis
        {
            Position = AxisPosition.Bottom,
            Title = "Partons",
            MajorStep = 1,
            MinorStep = 1,
            MinimumPadding = 0.04,
            MaximumPadding = 0.04,
        });
        model.Axes.Add(new LogarithmicAxis
        {
            Position = AxisPosition.Left,
            Title = "Time a point",
            LabelFormatter = Units.Time,
            MajorGridlineStyle = LineStyle.Solid,
            MinimumPadding = 0.04,
            MaximumPadding = 0.04,
        });

        OxyColor dense = OxyColors.Firebrick, gluons = OxyColors.RoyalBlue, quarks = OxyColors.SeaGreen;
        Add("Dense, one point", dense, LineStyle.Dash, Subprocesses.Gluons, p => [Dense.Scalar(p.Slots)]);
        Add("Dense, batch", dense, LineStyle.Solid, Subprocesses.Gluons, p => Dense.Batches(p.Slots));
        Add("ColorGen, gluons, one point", gluons, LineStyle.Dash, Subprocesses.Gluons, p => [Emitted.Born(p)]);
        Add("ColorGen, quark pair, one point", quarks, LineStyle.Dash, Subprocesses.QuarkPair, p => [Emitted.Born(p)]);
        Add("ColorGen, gluons, batch", gluons, LineStyle.Solid, Subprocesses.Gluons, p => [Emitted.BornBatch(p)]);
        Add("ColorGen, quark pair, batch", quarks, LineStyle.Solid, Subprocesses.QuarkPair, p => [Emitted.BornBatch(p)]);
        Add("Reading a batch", OxyColors.Gray, LineStyle.Dot, Subprocesses.Gluons, p => [Dense.Read(p.Slots)]);
        var exporter = new SvgExporter
        {
            Width = 760,
            Height = 500,
            TextMeasurer = new RoomyText(),
            UseVerticalTextAlignmentWorkaround = true,
        };
        File.WriteAllText(path, exporter.ExportToString(model) + "\n");

        void Add(string title, OxyColor color, LineStyle style, Subprocess[] processes, Func<Subprocess, Workload[]> workloads)
        {
            var line = new LineSeries
            {
                Title = title,
                Color = color,
                LineStyle = style,
                MarkerType = MarkerType.Circle,
                MarkerFill = color,
            };
            foreach ((int index, Subprocess process) in processes.Index())
            {
                if (workloads(process).Min(w => times.TryGetValue(w.Name, out double time) ? time : (double?)null) is { } best)
                    line.Points.Add(new DataPoint(FewestPartons + index, best));
            }
            if (line.Points.Count > 0)
                model.Series.Add(line);
        }
    }

    /// <summary>OxyPlot measures text too narrow for SVG, and clips the legend to that width.</summary>
    private sealed class RoomyText() : PdfRenderContext(1, 1, OxyColors.White)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            base.MeasureText(text, fontFamily, 1.5 * fontSize, fontWeight);
    }
}
