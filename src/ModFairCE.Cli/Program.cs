using ModFairCE.Cli;

return Shell.Run(args, new()
{
    ["assess"] = () => new AssessCommand(),
    ["solve"] = () => new SolveCommand(),
    ["verify"] = () => new VerifyCommand(),
    ["inspect"] = () => new InspectCommand(),
    ["frontier"] = () => new FrontierCommand(),
    ["audit"] = () => new AuditCommand(),
    ["generate"] = () => new GenerateCommand(),
    ["transform"] = () => new TransformCommand(),
    ["sweep"] = () => new SweepCommand(),
    ["serve"] = () => new ServeCommand(),
    ["sample"] = () => new SampleCommand(),
    ["datasets"] = () => new DatasetsCommand(),
    ["erase"] = () => new EraseCommand(),
});
