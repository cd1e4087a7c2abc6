"""The real Roslyn, to measure against and to compare our trees and symbols with."""
