using AmplitudeDemo;
using AmplitudeDemo.Kinematics;
using AmplitudeDemo.Sections;

var rambo = new Rambo(energy: 1000, seed: 1999);
var report = new Report();

MhvTrees.Run(rambo, report);
TwoJetChannels.Run(rambo, report);
SquaredTrees.Run(rambo, report);
OneLoopFourPartons.Run(rambo, report);
InfraredPoles.Run(rambo, report);
ColorFlowEvent.Run(rambo, report);
SoftLimits.Run(rambo, report);
Speed.Run(rambo, report);

return report.Conclude();
