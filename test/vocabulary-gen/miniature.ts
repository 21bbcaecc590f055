/** A miniature ontology with one case of everything that the generator decides. */
import { Parser, Writer } from 'n3';

const turtle = String.raw`
@prefix : <http://schema.org/> .
@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .

:Thing a rdfs:Class ; rdfs:comment "Anything." .
:Text a rdfs:Class, :DataType .
:URL a rdfs:Class ; rdfs:subClassOf :Text .
:Number a rdfs:Class, :DataType .
:Place a rdfs:Class ; rdfs:subClassOf :Thing, <https://other.example/Spot> ; rdfs:comment "Somewhere." .
:Organization a rdfs:Class ; rdfs:subClassOf :Thing ; rdfs:comment "People together." .
:Shop a rdfs:Class ; rdfs:subClassOf :Place, :Organization ;
  rdfs:comment "A [[Place]] that sells.<br/><br/>See <a href=\"/docs/shops.html\">shops</a>, */ and @shop." .
:Store a rdfs:Class ; rdfs:subClassOf :Shop ; :supersededBy :Shop ; rdfs:comment "A shop." .
:3DModel a rdfs:Class ; rdfs:subClassOf :Thing ; rdfs:comment "A shape." .
:Enumeration a rdfs:Class ; rdfs:subClassOf :Thing ; rdfs:comment "A list." .
:Day a rdfs:Class ; rdfs:subClassOf :Enumeration ; rdfs:comment "A day." .
:Monday a :Day ; rdfs:comment "The first." .
<https://other.example/Spot> a rdfs:Class .

:image a rdf:Property ; :domainIncludes :Thing ; :rangeIncludes :URL, :3DModel ; rdfs:comment "A picture." .
:floors a rdf:Property ; :domainIncludes :Place, :Shop ; :rangeIncludes :Number ; rdfs:comment "How many." .
:opensOn a rdf:Property ; :domainIncludes :Shop ; :rangeIncludes :Day ; rdfs:comment "When." .
:opens a rdf:Property ; :domainIncludes :Shop ; :rangeIncludes :Text ; :supersededBy :opensOn ; rdfs:comment "Old." .
`;

export const miniatureRelease = new Writer({ format: 'N-Triples' }).quadsToString(new Parser().parse(turtle));
