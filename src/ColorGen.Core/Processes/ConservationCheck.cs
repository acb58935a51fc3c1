using ColorGen.Core.Requests;

namespace ColorGen.Core.Processes;

/// <summary>Refuses legs that are too many or too few, or cannot conserve colour or electric charge.</summary>
/// <param name="line">The line that they were read from.</param>
/// <param name="legs">All legs, counted as outgoing.</param>
/// <param name="suspect">The word that was likeliest misread, which is then named as the cause.</param>
internal sealed class ConservationCheck(ProcessLine line, List<TypedParticle> legs, Word? suspect)
{
    private readonly TypedText _text = line.Text;

    public static void RequireCount(TypedText text, List<TypedParticle> legs)
    {
        if (legs.Count > ProcessParser.MaxLegs)
            throw ProcessParser.TooManyLegs(text, legs[ProcessParser.MaxLegs].Extent);
        if (legs.Where(leg => leg.Particle.IsColored).ElementAtOrDefault(Process.MaxPartons) is { } extra)
            throw ProcessParser.TooManyLegs(text, extra.Extent);
    }

    /// <param name="flavors">The rules of the legs.</param>
    /// <param name="allowsEpsilons">Whether there are own structures, in which an epsilon can join three quarks.</param>
    public void Require(FlavorRules flavors, bool allowsEpsilons)
    {
        RequireCount(_text, legs);
        List<TypedParticle> colored = legs.FindAll(leg => leg.Particle.IsColored);
        int excess = colored.Sum(leg => leg.Particle.QuarkNumber);
        if (excess != 0 && !(allowsEpsilons && excess % 3 == 0))
            throw suspect is null ? NoPartner(excess) : UnknownWords.Run(_text, suspect, "leaves a quark with no partner");
        if (colored is [var gluon])
            throw _text.Error("A single gluon cannot conserve colour. Add another coloured leg.", gluon.Extent);
        if (legs.Count < 2)
            throw _text.Error("A process needs two or more particles, as in 'qbq ggg' or 'g g > t t~'.");
        if (flavors.ConservesCharge)
            return;
        if (suspect is not null)
            throw UnknownWords.Run(_text, suspect, "does not conserve electric charge");
        string hint = line.Incoming is null ? "Without an arrow all particles are outgoing." : "Check the flavours and signs.";
        throw _text.Error($"The process does not conserve electric charge. {hint}");
    }

    private RequestException NoPartner(int excess)
    {
        int Net(string flavor) => legs.Where(leg => leg.Particle.Flavor == flavor).Sum(leg => leg.Particle.QuarkNumber);
        Extent odd = legs.Last(leg => leg.Particle.QuarkNumber * excess > 0 && Net(leg.Particle.Flavor) * excess > 0).Extent;
        int quarks = legs.Sum(leg => Math.Max(leg.Particle.QuarkNumber, 0));
        string sextets = legs.Exists(leg => leg.Particle.Species == Species.Sextet) ? " A sextet counts as two quarks." : "";
        string epsilons = excess % 3 == 0
            ? $" To join three by an epsilon tensor, give {Mention.Option(nameof(SumRequest.TreeStructures))}."
            : "";
        return _text.Error(
            $"{_text.Quote(odd)} has no partner: each quark needs an antiquark, but the process has {quarks} and "
            + $"{quarks - excess}. An incoming quark counts as an outgoing antiquark.{sextets}{epsilons}", odd);
    }
}
