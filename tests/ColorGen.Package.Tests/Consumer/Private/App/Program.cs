System.Console.WriteLine($"{Library.CrossSection.Born():F0}");
